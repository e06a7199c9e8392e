using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Benchmarks;

/// <summary>The word aligner's error rate on each set, and its speed beside fast_align.</summary>
internal static class AlignmentSuite
{
    public const string Largest = "hansards-en-fr";

    public static void Run(Bench bench)
    {
        var output = bench.Scratch("links.txt");
        MarkdownTable.Start("Alignment error, in per cent", "Set", "AER", "Precision", "Recall");
        foreach (var set in bench.Sets("alignment"))
        {
            Cost.OfLexloom(Arguments(set));
            var score = LinkScore.Of(Gold(bench, set), EvaluationFiles.ReadLinks(InputFiles.One(output, new())));
            MarkdownTable.Row(set, $"{100 * score.ErrorRate:0.0}", $"{100 * score.Accuracy.Precision:0.0}",
                $"{100 * score.Accuracy.Recall:0.0}");
        }

        Peer.Compare($"Cost of aligning {Largest}", Peer.FastAlign(bench, Bitext(Largest), isTokenized: true),
            Arguments(Largest));

        string Bitext(string set) => bench.Data("alignment", set, "bitext.tsv.gz");

        string[] Arguments(string set) => ["align", "words", Bitext(set), "--tokenized", "-o", output];
    }

    public static List<MarkedLink[]> Gold(Bench bench, string set) =>
        EvaluationFiles.ReadLinks(InputFiles.One(bench.Data("alignment", set, "gold.links"), new()));
}
