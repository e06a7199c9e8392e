using Lexloom.Formats;
using Lexloom.Steps;

namespace Lexloom.Cli.Slurm;

/// <summary>Shows the job script, and the sbatch commands as a shell would take them.</summary>
internal static class DryRun
{
    public static void Print(JobArrays arrays, List<Step> steps, WorkFolder parts, Stream output)
    {
        using var writer = TsvWriter.Open(output);
        writer.WriteLine($"# {JobArrays.ScriptName}, in the work folder:");
        writer.WriteLine(JobArrays.Script);
        writer.WriteLine("# The jobs:");
        var jobs = 0;
        arrays.Submit(steps, parts, Cluster.UsualArraySize, arguments =>
        {
            writer.WriteLine($"job{++jobs}=$(sbatch --parsable {string.Join(' ', arguments.Select(Quoted))})");
            return $"$job{jobs}";
        });
    }

    // A dependency names earlier jobs by their variables, and is never the user's.
    private static string Quoted(string word) => word.StartsWith("--dependency=", StringComparison.Ordinal)
        || word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_=/.,:%".Contains(letter))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
