using Lexloom.Alignment.Words;
using Lexloom.Alignment.Words.Large;
using Lexloom.Corpora;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Parallel;
using Lexloom.Parallel.Large;
using Lexloom.Steps;

namespace Lexloom.Benchmarks.Large;

/// <summary>What large corpora cost, and what working on them in blocks does to the results.</summary>
internal static class LargeSuite
{
    public const string Real = "libreoffice-en-fr";

    public static void RunCost(Bench bench)
    {
        var real = Bench.Rows(bench.Data("glossary", Real, "bitext.tsv.gz")).ToList();
        var (corpus, output) = (bench.Scratch("large.tsv"), bench.Scratch("output.txt"));
        MarkdownTable.Start("Cost of a large corpus", "Pairs", "Source words", "Command", "CPU s", "Wall s", "Peak MiB",
            "CPU over that of a tenth", "Same bytes as the row above");
        var tenth = new Dictionary<string, double>();
        foreach (var pairs in (int[])[300_000, 3_000_000])
        {
            var words = GrowingCorpus.Write(corpus, real, pairs);
            foreach (var command in (string[])["extract", "align words"])
            {
                string? first = null;
                foreach (var budget in (string[])["", " --memory 512M"])
                {
                    var line = command + budget;
                    var cost = Cost.OfLexloom(
                        [.. line.Split(' '), corpus, "--source", "en", "--target", "fr", "-o", output]);
                    var hash = HashOf(output);
                    MarkdownTable.Row($"{pairs:N0}", $"{words:N0}", $"`{line}`", $"{cost.CpuSeconds:0}",
                        $"{cost.WallSeconds:0}", $"{cost.PeakMiB:0}",
                        tenth.TryAdd(line, cost.CpuSeconds) ? "" : $"{cost.CpuSeconds / tenth[line]:0.0}",
                        first is null ? "" : hash == first ? "yes" : "NO");
                    first = hash;
                }
            }
        }
    }

    /// <summary>The real sets are too small to need blocks, so here the capacity is made smaller.</summary>
    public static void RunQuality(Bench bench)
    {
        MarkdownTable.Start("P@1 of a memory that is so many times the capacity", "Set", "Held whole", "4 times",
            "16 times");
        foreach (var set in bench.Sets("glossary").Where(set => set.Split('-') is ["libreoffice", _, _]))
        {
            var bitext = Read(bench.Data("glossary", set, "bitext.tsv.gz"), set.Split('-')[2]);
            var options = new ExtractionOptions { Terms = File.ReadAllLines(bench.Data("glossary", set, "terms.txt")) };
            MarkdownTable.Row([set, .. ((int[])[1, 4, 16]).Select(times =>
            {
                var found = from entry in Extract(bitext, options, times).Entries
                            from translation in entry.Translations.Take(1)
                            select new LexiconPair(entry.Source.Text, translation.Term.Text);
                return $"{PrecisionOf(bench, set, found):0.000}";
            })]);
        }

        MarkdownTable.Start("Alignment error in the same way, in per cent", "Set", "Held whole", "4 times", "16 times");
        var hansards = Read(bench.Data("alignment", AlignmentSuite.Largest, "bitext.tsv.gz"), "fr");
        MarkdownTable.Row([AlignmentSuite.Largest, .. ((int[])[1, 4, 16]).Select(times =>
        {
            var output = bench.Scratch("links.txt");
            Align(hansards, times, output);
            var links = EvaluationFiles.ReadLinks(InputFiles.One(output, new()));
            return $"{100 * LinkScore.Of(AlignmentSuite.Gold(bench, AlignmentSuite.Largest), links).ErrorRate:0.0}";
        })]);
    }

    public static double PrecisionOf(Bench bench, string set, IEnumerable<LexiconPair> found) => LexiconScore.Of(
        Bench.Rows(bench.Data("glossary", set, "gold.tsv")).Select(row => new LexiconPair(row[0], row[1])), found)
        .PrecisionAt(1);

    public static string HashOf(string path)
    {
        using var stream = File.OpenRead(path);
        return Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(stream));
    }

    private static Bitext Read(string path, string target) =>
        new(Bench.Rows(path).Select(row => new SegmentPair(row[0], row[1])), "en", target);

    private static long CapacityOf(Bitext bitext, int times) => bitext.Pairs.Sum(pair => (long)Bulk.Of(pair)) / times;

    private static Glossaries.Glossary Extract(Bitext bitext, ExtractionOptions options, int times)
    {
        if (times == 1)
        {
            return GlossaryExtractor.Run([bitext], options, new()).Glossary;
        }

        using var folder = WorkFolder.Temporary();
        using var pairs = PairStream.Of([bitext]);
        LargeExtraction.Prepare(pairs, options, folder.Put, new(), CapacityOf(bitext, times));
        var large = new LargeExtraction(folder);
        Step.RunAll(large.Steps, folder, new());
        return large.ReadResult().Glossary;
    }

    private static void Align(Bitext bitext, int times, string output)
    {
        var request = new AlignmentRequest(new("en", "fr", IsTokenized: true), null, WordAligner.DefaultThreshold);
        using var stream = File.Create(output);
        if (times == 1)
        {
            LinkWriter.WriteLinks([request.Run(bitext.Pairs, new()).Text], stream);
            return;
        }

        using var folder = WorkFolder.Temporary();
        using var pairs = PairStream.Of([bitext]);
        LargeAlignment.Prepare(pairs, request, folder.Put, CapacityOf(bitext, times));
        var large = new LargeAlignment(folder);
        Step.RunAll(large.Steps(), folder, new());
        LinkWriter.WriteLinks(large.Result.Blocks, stream);
    }
}
