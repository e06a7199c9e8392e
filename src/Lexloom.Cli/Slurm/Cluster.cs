using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Lexloom.Cli.Slurm;

/// <summary>Calls Slurm's own commands, with no shell between, about the jobs of one name.</summary>
internal sealed partial class Cluster(string jobName)
{
    /// <summary>The default of MaxArraySize in slurm.conf.</summary>
    public const int UsualArraySize = 1001;

    /// <summary>Whether any job waits or runs. Slurm asks that this be called seldom.</summary>
    public bool HasJobs() => Call("squeue", "--all", "--noheader", "--format=%i", $"--name={jobName}").Length > 0;

    public void CancelAll() => Call("scancel", $"--name={jobName}");

    public void CancelWaiting() => Call("scancel", "--state=PENDING", $"--name={jobName}");

    /// <summary>How many tasks an array may have here, if their indices start at 0.</summary>
    public static int ArraySize() => ArraySizeIn(Call("scontrol", "show", "config"));

    /// <param name="configuration">What <c>scontrol show config</c> prints.</param>
    public static int ArraySizeIn(string configuration) => ArrayLimit().Matches(configuration)
        .Select(limit => int.Parse(limit.Groups[1].Value, CultureInfo.InvariantCulture))
        .DefaultIfEmpty(UsualArraySize).Min() is > 0 and var size
        ? size
        : throw new UsageException("This cluster allows no job arrays. Leave out --slurm, and run the command in "
            + "one job of your own.");

    /// <returns>The job's id.</returns>
    public static string Submit(string[] arguments) =>
        Call("sbatch", ["--parsable", .. arguments]).Split('\n')[^1].Split(';')[0];

    private static string Call(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A user's own filters for the queue would hide our jobs. SBATCH_ACCOUNT and the like still pass.
        foreach (var name in start.Environment.Keys.Where(name => Intrusive().IsMatch(name)).ToList())
        {
            start.Environment.Remove(name);
        }

        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output.Trim() : throw new UsageException(
                $"{program} failed. Put right what it says, and run the same command again.\n{error.Result.Trim()}");
        }
        catch (Win32Exception)
        {
            throw new UsageException(
                $"Slurm's {program} was not found. Run this on a login node of the cluster, or leave out --slurm.");
        }
    }

    [GeneratedRegex(@"(?:MaxArraySize|max_array_tasks)\s*=\s*([0-9]{1,9})")]
    private static partial Regex ArrayLimit();

    [GeneratedRegex("^(?:SQUEUE_|SCANCEL_|SBATCH_WAIT$)")]
    private static partial Regex Intrusive();
}
