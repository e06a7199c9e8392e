using System.Diagnostics;
using System.IO.Hashing;
using System.Text;
using Lexloom.Formats;
using Lexloom.Steps;

namespace Lexloom.Cli.Slurm;

/// <summary>Splits the input, submits the steps that are still to run, and waits for their results.</summary>
/// <param name="siteOptions">They go to sbatch as they are.</param>
internal sealed class SlurmRun(Invocation invocation, string folderName, int shards, List<string> siteOptions,
    bool isDryRun)
{
    // Slurm's manual asks programs to spare its controller, so the pauses grow with the wait.
    private static readonly TimeSpan ShortestPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(1);
    private const int PausesInWait = 8;

    private readonly string fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folderName));

    /// <summary>The jobs are named for their folder, so that a later command finds them in the queue.</summary>
    private string JobName => $"lexloom-{XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(fullPath)):x8}";

    /// <param name="work">One of <see cref="ShardCommand"/>'s.</param>
    /// <param name="collect">Reads the result, once every step has run.</param>
    /// <returns>Null after a dry run.</returns>
    public T? Run<T>(string work, Func<WorkFolder, T> collect, Action<PutPart, Job> prepare)
        where T : class
    {
        string[] cpus = invocation.Threads > 0 ? [$"--cpus-per-task={invocation.Threads}"] : [];
        var arrays = new JobArrays(fullPath, shards, [$"--job-name={JobName}", .. cpus, .. siteOptions],
            ShardCommand.Line(work, invocation.Memory));
        var arraySize = isDryRun ? Cluster.UsualArraySize : Cluster.ArraySize();

        // A dry run splits the input too, to learn the shards, but makes no work folder for it.
        using var scratch = WorkFolder.Temporary();
        using var folder = isDryRun && !SharedFolder.IsReady(folderName) ? null : new SharedFolder(folderName);
        var parts = invocation.Track(job =>
        {
            if (folder is null)
            {
                prepare(scratch.Put, job);
                return scratch;
            }

            folder.Fill(put => prepare(put, job));
            return folder.Parts;
        });
        List<Step> steps = [.. ShardCommand.StepsOf(work, parts)];
        if (isDryRun)
        {
            DryRun.Print(arrays, steps, parts, invocation.Terminal.Output);
            return null;
        }

        Complete(steps, arrays, arraySize, folder!);
        invocation.Note($"Every shard is done. Delete {folderName} when you no longer need it.");
        return collect(parts);
    }

    private static Step? FirstUnfinished(List<Step> steps, WorkFolder parts) =>
        steps.Find(step => step.Missing(parts) is not []);

    private void Complete(List<Step> steps, JobArrays arrays, int arraySize, SharedFolder folder)
    {
        var cluster = new Cluster(JobName);
        try
        {
            if (FirstUnfinished(steps, folder.Parts) is not null && cluster.HasJobs())
            {
                invocation.Note($"Waiting for the jobs named {JobName}, which an earlier command submitted.");
                invocation.Track(job => Wait(steps, folder.Parts, cluster, job));
            }

            if (FirstUnfinished(steps, folder.Parts) is not null)
            {
                var tasks = Submit(steps, arrays, arraySize, folder.Parts, cluster);
                invocation.Note($"Submitted {Wording.Count(tasks, "task")} named {JobName}. Ctrl-C cancels them. "
                    + "If this command ends in another way, repeat it to collect the result.");
                if (invocation.Track(job => Wait(steps, folder.Parts, cluster, job)) is { } failed)
                {
                    throw Failure(failed, arrays.ShardsLeft(failed, folder.Parts), folder);
                }
            }

            // Shards that turned out to have no task may still be waiting their turn.
            cluster.CancelWaiting();
        }
        catch (OperationCanceledException)
        {
            cluster.CancelAll();
            throw;
        }
    }

    private static int Submit(List<Step> steps, JobArrays arrays, int arraySize, WorkFolder parts, Cluster cluster)
    {
        try
        {
            return arrays.Submit(steps, parts, arraySize, Cluster.Submit);
        }
        catch (UsageException)
        {
            cluster.CancelAll();
            throw;
        }
    }

    /// <returns>The step that was unfinished when the last job had gone; null if all were finished.</returns>
    private static Step? Wait(List<Step> steps, WorkFolder parts, Cluster cluster, Job job)
    {
        var (clock, before) = (Stopwatch.StartNew(), (Step: "", Left: 0));
        while (FirstUnfinished(steps, parts) is { } step)
        {
            var left = step.Missing(parts)?.Length ?? 0;
            var shareDone = 1 - (double)left / Math.Max(step.CountTasks() ?? 1, 1);
            job.Report("Waiting for Slurm", (steps.IndexOf(step) + shareDone) / steps.Count);

            // While parts keep coming, there is no need to ask.
            if ((step.Name, left) == before && !cluster.HasJobs())
            {
                return FirstUnfinished(steps, parts);
            }

            before = (step.Name, left);
            job.CancellationToken.WaitHandle.WaitOne(
                new TimeSpan(Math.Clamp(clock.Elapsed.Ticks / PausesInWait, ShortestPause.Ticks, LongestPause.Ticks)));
        }

        return null;
    }

    private InputException Failure(Step step, int[] left, SharedFolder folder) => new(new(folderName),
        $"{Wording.Count(left.Length, "shard")} of the step '{step.Name}' did not finish.",
        "Run the same command again, and only what is missing is redone."
        + (folder.LastLogged(step.Name) is { } line ? $"\n{line}" : ""));
}
