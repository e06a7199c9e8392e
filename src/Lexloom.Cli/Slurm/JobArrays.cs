using Lexloom.Steps;

namespace Lexloom.Cli.Slurm;

/// <summary>Turns the steps that are still to run into job arrays, each of which waits for the step before.</summary>
/// <param name="folder">The full path of the work folder.</param>
/// <param name="options">For sbatch: the jobs' name, and the site's own.</param>
/// <param name="worker">The program and the arguments that run a shard, less the step and the shard.</param>
internal sealed class JobArrays(string folder, int shards, IReadOnlyList<string> options, IReadOnlyList<string> worker)
{
    public const string ScriptName = "shard.sh";
    public const string LogFolder = "logs";

    /// <summary>It never changes: every path reaches it as an argument, and so is never read as code.</summary>
    public const string Script = """
        #!/bin/sh
        # Runs one shard of one step of Lexloom. Slurm starts it in the work folder.
        # Arguments: the shard that index 0 of this job array stands for, then the command.
        first=$1
        shift
        exec "$@" --shard "$((first + SLURM_ARRAY_TASK_ID))"

        """;

    /// <summary>The shards of a step that have work left: all of them, if its tasks are not known yet.</summary>
    public int[] ShardsLeft(Step step, WorkFolder parts) => step.Missing(parts) is { } tasks
        ? [.. tasks.Select(task => task % shards).Distinct().Order()]
        : [.. Enumerable.Range(0, shards)];

    /// <param name="arraySize">A step with more shards than this is submitted as several arrays.</param>
    /// <param name="submit">Takes the arguments of sbatch, and gives the job's id.</param>
    /// <returns>How many tasks the arrays have.</returns>
    public int Submit(IEnumerable<Step> steps, WorkFolder parts, int arraySize, Func<string[], string> submit)
    {
        // Every step is looked at before any job can change the folder.
        var left = steps.Select(step => (step.Name, Shards: ShardsLeft(step, parts)))
            .Where(step => step.Shards.Length > 0).ToList();
        List<string> before = [];
        foreach (var (step, own) in left)
        {
            before = [.. own.GroupBy(shard => shard / arraySize * arraySize).Select(array =>
                submit(Arguments(step, array.Key, [.. array.Select(shard => shard - array.Key)], before)))];
        }

        return left.Sum(step => step.Shards.Length);
    }

    /// <summary>Rising numbers as <c>--array</c> takes them, such as <c>0-3,7</c>.</summary>
    private static string Ranges(int[] indices) => string.Join(',', indices.Index()
        .GroupBy(one => one.Item - one.Index, one => one.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    private string[] Arguments(string step, int first, int[] indices, List<string> before) =>
    [
        .. options,
        $"--array={Ranges(indices)}",

        // Without the second, a job whose dependency failed would wait for ever.
        .. before is [] ? Array.Empty<string>()
            : [$"--dependency=afterok:{string.Join(':', before)}", "--kill-on-invalid-dep=yes"],
        $"--chdir={folder}",

        // This is a pattern, and a relative one would be joined to the folder's name before its % signs are read.
        $"--output={folder.Replace("%", "%%", StringComparison.Ordinal)}/{LogFolder}/{step}-%A_%a.log",
        Path.Join(folder, ScriptName), $"{first}", .. worker, "--step", step, "--shards", $"{shards}",
    ];
}
