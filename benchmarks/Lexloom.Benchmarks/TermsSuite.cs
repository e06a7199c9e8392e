using Lexloom.Corpora;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Terms;

namespace Lexloom.Benchmarks;

/// <summary>How well <c>lexloom terms</c> ranks the terms of annotated texts, and how fast terms are found.</summary>
internal static class TermsSuite
{
    public static void Run(Bench bench)
    {
        MarkdownTable.Start("Ranking", "Set", "Gold terms (n)", "P@100", "P@500", "F1@n", "AP", "F1@n, no `--top`",
            "CPU s");
        var figures = new List<double[]>();
        foreach (var set in bench.Sets("terms"))
        {
            var (score, cost) = Score(bench, set, "--top", "5000");
            figures.Add([score.PrecisionAt(100), score.PrecisionAt(500), score.AtCount.F1, score.AveragePrecision,
                Score(bench, set).Score.AtCount.F1]);
            MarkdownTable.Row([set, $"{score.Count:N0}", .. figures[^1].Select(figure => $"{figure:F3}"),
                $"{cost.CpuSeconds:F1}"]);
        }

        MarkdownTable.Row(["mean", "",
            .. figures[0].Select((_, column) => $"{figures.Average(row => row[column]):F3}"), ""]);

        MarkdownTable.Start("Speed on one core", "Text", "Tokens", "Find, first run", "Find", "Locate 100 terms",
            "Locate 10,000 terms");
        foreach (var (target, column) in new[] { ("fr", 0), ("fr", 1), ("de", 1) })
        {
            var code = column == 0 ? "en" : target;
            var rows = Bench.Rows(bench.Data("glossary", $"libreoffice-en-{target}", "bitext.tsv.gz"));
            Time($"LibreOffice help, {code}", [.. rows.Select(row => row[column])], code);
        }
    }

    private static (TermListScore Score, Cost Cost) Score(Bench bench, string set, params string[] options)
    {
        var output = bench.Scratch("terms.tsv");
        var cost = Cost.OfLexloom(["terms", bench.Data("terms", set, "texts"), "--language", set[^2..], "--forms",
            "-o", output, .. options]);
        return (TermListScore.Of(Read(bench.Data("terms", set, "gold.txt")), Read(output)), cost);

        static IEnumerable<string> Read(string path) => EvaluationFiles.ReadTerms(InputFiles.One(path, new()));
    }

    private static void Time(string name, string[] segments, string language)
    {
        var job = new Job(threads: 1);

        // A corpus keeps what the first search learns of it, so each run has its own.
        var finds = Enumerable.Range(0, 4).Select(_ => TaggedCorpus.Create(segments, language, job))
            .Select(fresh => Cost.CpuSecondsOf(() => TermFinder.Find(fresh, new(), job))).ToArray();
        var corpus = TaggedCorpus.Create(segments, language, job);
        var terms = TermFinder.Find(corpus, new() { Top = 10_000 }, job).ConvertAll(term => term.Text);
        MarkdownTable.Row(name, $"{corpus.Tags.Length:N0}", $"{finds[0]:F2}", $"{finds[1..].Order().ElementAt(1):F2}",
            $"{Cost.CpuSecondsOf(() => TermLocator.Find(corpus, terms[..100], job)):F2}",
            $"{Cost.CpuSecondsOf(() => TermLocator.Find(corpus, terms, job)):F2}");
    }
}
