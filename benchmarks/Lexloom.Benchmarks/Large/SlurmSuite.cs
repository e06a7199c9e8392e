using System.Diagnostics;
using Lexloom.Evaluation;

namespace Lexloom.Benchmarks.Large;

/// <summary>A glossary made in shards, beside that of one machine. Run it under <c>.ci/slurm --run</c>.</summary>
internal static class SlurmSuite
{
    private const int PairsOfLarge = 150_000;

    public static void Run(Bench bench)
    {
        if (Environment.GetEnvironmentVariable("SLURM_CONF") is null)
        {
            Console.WriteLine("The slurm suite is left out: run it under .ci/slurm --run.");
            return;
        }

        var (real, large) = (bench.Data("glossary", LargeSuite.Real, "bitext.tsv.gz"), bench.Scratch("large.tsv"));
        GrowingCorpus.Write(large, [.. Bench.Rows(real)], PairsOfLarge);
        var output = bench.Scratch("glossary.tsv");
        string? above = null;
        MarkdownTable.Start("On Slurm", "Corpus", "Run", "P@1", "Same bytes as the row above");
        Row(LargeSuite.Real, "one machine", Extract(real), isFirst: true);
        Row(LargeSuite.Real, "8 shards", Extract(real, "whole"));
        CancelOneTask(Extract(real, "cancelled"));
        Row(LargeSuite.Real, "8 shards, one task cancelled while it ran, and the command repeated",
            Extract(real, "cancelled"));
        Row($"grown to {PairsOfLarge:N0} pairs", "one machine", Extract(large), isFirst: true);
        Row($"grown to {PairsOfLarge:N0} pairs", "8 shards", Extract(large, "large"));

        string[] Extract(string corpus, string? work = null) =>
        [
            "extract", corpus, "--source", "en", "--target", "fr", "-o", output,
            "--terms", bench.Data("glossary", LargeSuite.Real, "terms.txt"),
            .. work is null ? Array.Empty<string>() : ["--slurm", "--shards", "8", "--work", bench.Scratch(work)],
        ];

        void Row(string corpus, string run, string[] arguments, bool isFirst = false)
        {
            File.Delete(output);
            Cost.OfLexloom(arguments);
            var found = Bench.Rows(output).Skip(1).Select(row => new LexiconPair(row[0], row[1]));
            var hash = LargeSuite.HashOf(output);
            MarkdownTable.Row(corpus, run, $"{LargeSuite.PrecisionOf(bench, LargeSuite.Real, found):0.000}",
                isFirst ? "" : hash == above ? "yes" : "no");
            above = hash;
        }
    }

    /// <summary>Cancels the first task that ranks translations, which lasts long enough, as soon as it runs.</summary>
    private static void CancelOneTask(string[] arguments)
    {
        using var run = Process.Start(new ProcessStartInfo(Cost.Tool, arguments) { RedirectStandardError = true })!;
        string? victim = null;
        while (victim is null && !run.HasExited)
        {
            Thread.Sleep(100);
            victim = Output("squeue", "--noheader", "--states=running", "--Format=ArrayJobID:20,StdOut:300").Split('\n')
                .FirstOrDefault(job => job.Contains("/entries-", StringComparison.Ordinal))?.Split(' ')[0];
        }

        Output("scancel",
            $"{victim ?? throw new InvalidOperationException("The run ended before a task was cancelled.")}_0");
        var error = run.StandardError.ReadToEnd();
        run.WaitForExit();
        if (!error.Contains("did not finish", StringComparison.Ordinal))
        {
            throw new InvalidOperationException($"The task was not cancelled in time:\n{error}");
        }
    }

    private static string Output(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        return process.StandardOutput.ReadToEnd();
    }
}
