using Lexloom.Evaluation;
using Lexloom.Parallel.Ranking;

namespace Lexloom.Benchmarks.Ranking;

/// <summary>How often <c>extract</c> is right, how well it knows that, and what it costs.</summary>
internal static class RankerSuite
{
    private const string Fitted = "libreoffice";
    private const string Timed = "libreoffice-en-fr";
    private const int CandidatesBanded = 5;
    private const int TermsUnasked = 500;

    public static void Run(Bench bench)
    {
        var sets = Sets(bench);
        var leftOut = sets.Select(set => set.Language).Distinct()
            .ToDictionary(language => language, language => Fit(sets.Where(set => set.Language != language)));
        var heldOut = sets.ToDictionary(set => set,
            set => set.Rank(leftOut[set.Language]).ConvertAll(term => term.Ranked));

        MarkdownTable.Start("First translations", "Set", "P@1", "P@5", "MRR", "P@1, language left out",
            "AUROC, language left out", $"P@1 in the top {TermsUnasked} unasked (known terms)");
        foreach (var set in sets)
        {
            var asked = Score(bench, set, "--terms", bench.Data("glossary", set.Name, "terms.txt"),
                "--candidates", "20");
            var unasked = Score(bench, set, "--top", $"{TermsUnasked}");
            MarkdownTable.Row(set.Name, $"{asked.PrecisionAt(1):0.000}", $"{asked.PrecisionAt(5):0.000}",
                $"{asked.MeanReciprocalRank:0.000}",
                $"{heldOut[set].Average(ranked => ranked is [{ IsRight: true }, ..] ? 1 : 0):0.000}",
                $"{AreaUnderCurve([.. heldOut[set].SelectMany(ranked => ranked.Take(1))]):0.00}",
                $"{unasked.First.Precision:0.000} ({unasked.Outcomes.Count(outcome => outcome.Tied > 0)})");
        }

        Bands([.. heldOut.Values.SelectMany(terms => terms)]);
    }

    public static void RunSpeed(Bench bench)
    {
        var bitext = bench.Data("glossary", Timed, "bitext.tsv.gz");
        Peer.Compare($"Cost of a glossary from {Timed}", Peer.FastAlign(bench, bitext, isTokenized: false),
            "extract", bitext, "--source", "en", "--target", "fr", "-o", bench.Scratch("glossary.tsv"));
    }

    /// <summary>Prints the weights to ship in Parallel/Ranking/weights.txt.</summary>
    public static void PrintWeights(Bench bench) => Console.WriteLine(string.Join('\n', Fit(Sets(bench)).Lines()));

    private static List<GlossarySet> Sets(Bench bench) =>
        [.. bench.Sets("glossary").Select(name => new GlossarySet(bench.Data("glossary", name)))];

    private static RankerWeights Fit(IEnumerable<GlossarySet> sets) =>
        RankerFit.Fit([.. sets.Where(set => set.Name.StartsWith(Fitted, StringComparison.Ordinal))]);

    private static LexiconScore Score(Bench bench, GlossarySet set, params string[] options)
    {
        var output = bench.Scratch("glossary.tsv");
        Cost.OfLexloom(["extract", bench.Data("glossary", set.Name, "bitext.tsv.gz"), "--source", "en", "--target",
            set.Language, "-o", output, .. options]);
        return LexiconScore.Of(Pairs(bench.Data("glossary", set.Name, "gold.tsv")), Pairs(output).Skip(1));

        static IEnumerable<LexiconPair> Pairs(string path) =>
            Bench.Rows(path).Select(row => new LexiconPair(row[0], row[1]));
    }

    /// <summary>The chance that a right candidate has a higher confidence than a wrong one.</summary>
    private static double AreaUnderCurve(Judged[] candidates) =>
        (from right in candidates.Where(one => one.IsRight)
         from wrong in candidates.Where(one => !one.IsRight)
         select (Math.Sign(right.Candidate.Confidence - wrong.Candidate.Confidence) + 1) / 2.0).Average();

    private static void Bands(Judged[][] terms)
    {
        MarkdownTable.Start("Confidence against accuracy, each language left out", "Confidence", "First candidates",
            "Mean confidence", "Right", $"First {CandidatesBanded} candidates", "Mean confidence", "Right");
        for (var band = 0; band < 10; band++)
        {
            MarkdownTable.Row(
                [$"{band / 10.0:0.0} to {(band + 1) / 10.0:0.0}", .. Cells(band, 1), .. Cells(band, CandidatesBanded)]);
        }

        string[] Cells(int band, int depth) =>
            terms.SelectMany(ranked => ranked.Take(depth)).Where(one => (int)(one.Candidate.Confidence * 10) == band)
                .ToList() is [_, ..] own
                ? [$"{own.Count}", $"{own.Average(one => one.Candidate.Confidence):0.00}",
                    $"{own.Average(one => one.IsRight ? 1 : 0):0.00}"]
                : ["0", "", ""];
    }
}
