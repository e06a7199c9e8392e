namespace Lexloom.Steps;

/// <summary>
/// One stage of a large run: tasks that need nothing of each other, read the parts of earlier steps, and write one
/// part each.
/// </summary>
/// <remarks>
/// The input alone decides what the tasks are. So threads, memory and shards change when and where a task is run, and
/// never what it writes.
/// </remarks>
/// <param name="Name">The kind of the parts that it writes.</param>
/// <param name="Title">What a progress bar calls it.</param>
/// <param name="CountTasks">Gives null until the step that decides the number has run.</param>
/// <param name="Work">Is given the task's number.</param>
internal sealed record Step(string Name, string Title, Func<int?> CountTasks, Action<int, BinaryWriter, Job> Work)
{
    /// <summary>What a run needs however small its blocks are: one sample, its models, and the runtime.</summary>
    public const long LeastMemory = 512L << 20;

    private const long MemoryOfBlock = 200L << 20;
    private const int MostBlocksAtOnce = 8;

    /// <summary>Whether a task holds just one block, so that the memory may have room for several.</summary>
    public bool IsByBlock { get; init; }

    /// <summary>Runs every step on this machine.</summary>
    public static void RunAll(IEnumerable<Step> steps, WorkFolder folder, Job job)
    {
        foreach (var step in steps)
        {
            step.Run(folder, 0, 1, job);
        }
    }

    /// <summary>The tasks of one shard that have left no part yet; null if the tasks are not known yet.</summary>
    public int[]? Missing(WorkFolder folder, int shard = 0, int shards = 1) => CountTasks() is { } count
        ? [.. Enumerable.Range(0, count).Where(task => task % shards == shard && !folder.Has(new(Name, task)))]
        : null;

    /// <summary>Runs what is missing of one shard.</summary>
    public void Run(WorkFolder folder, int shard, int shards, Job job)
    {
        var tasks = Missing(folder, shard, shards)
            ?? throw new InvalidOperationException($"The step '{Name}' was started before those that it needs.");
        var room = (int)Math.Clamp(1 + (job.Memory - LeastMemory) / MemoryOfBlock, 1, MostBlocksAtOnce);
        var atOnce = IsByBlock ? Math.Clamp(tasks.Length, 1, Math.Min(room, job.Threads)) : 1;
        var each = new Job(job.Threads / atOnce, null, job.CancellationToken) { Memory = job.Memory / atOnce };
        var done = 0;
        new Job(atOnce, null, job.CancellationToken).For(tasks.Length, index =>
        {
            job.Report(Title, (double)done / tasks.Length);
            RunTask(tasks[index], folder, each);
            job.Report(Title, (double)Interlocked.Increment(ref done) / tasks.Length);
        });
    }

    // Under a tight budget, the gaps that earlier tasks left in the heap can deny a task room that is there.
    private void RunTask(int task, WorkFolder folder, Job job)
    {
        try
        {
            folder.Put(new(Name, task), writer => Work(task, writer, job));
            return;
        }
        catch (OutOfMemoryException)
        {
            // What the task held is freed only once this block is left.
        }

        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
        var alone = new Job(threads: 1, null, job.CancellationToken) { Memory = job.Memory };
        folder.Put(new(Name, task), writer => Work(task, writer, alone));
    }
}
