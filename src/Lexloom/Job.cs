using System.Runtime.ExceptionServices;

namespace Lexloom;

/// <summary>What every long task needs: how many threads it may use, where to report, and when to stop.</summary>
/// <param name="threads">0 for one on each core.</param>
internal sealed class Job(int threads = 0, IProgress<StageProgress>? progress = null,
    CancellationToken cancellationToken = default)
{
    private const int Singles = 1024;
    private const int BatchSize = 32;

    public int Threads { get; } = threads > 0 ? threads : Environment.ProcessorCount;

    /// <summary>The bytes that it may use: by default, half of what the machine or the container has.</summary>
    public long Memory { get => field > 0 ? field : GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2; init; }

    public IProgress<StageProgress>? Progress => progress;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Reports progress, and throws if the job was cancelled.</summary>
    public void Report(string stage, double fraction)
    {
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(new(stage, fraction));
    }

    /// <summary>Calls <paramref name="body"/> with each index below <paramref name="count"/>, on all threads.</summary>
    public void For(int count, Action<int> body) => For(count, (index, _) => body(index));

    /// <summary>
    /// The same, and also passes the worker's number, below <see cref="Threads"/>, to index scratch space.
    /// </summary>
    /// <remarks>Which worker gets which index varies from run to run, so a result must not depend on it.</remarks>
    public void For(int count, Action<int, int> body)
    {
        var next = -1;
        var workers = Math.Min(Threads, count);
        if (workers <= 1)
        {
            Work(0);
            return;
        }

        try
        {
            System.Threading.Tasks.Parallel.For(0, workers, Work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        void Work(int worker)
        {
            try
            {
                for (int turn; (turn = Interlocked.Increment(ref next)) < count && FirstOf(turn) < count;)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    for (var index = (int)FirstOf(turn); index < Math.Min(FirstOf(turn + 1), count); index++)
                    {
                        body(index, worker);
                    }
                }
            }
            finally
            {
                // After a failure, the other workers must not go on through the remaining indices.
                Volatile.Write(ref next, count);
            }
        }
    }

    // Words and terms come with the frequent ones first, so those are dealt out singly. The many light ones after them
    // go in batches, or the workers would spend their time contending for the counter.
    private static long FirstOf(int turn) => turn + (BatchSize - 1L) * Math.Max(turn - Singles, 0);
}
