using Lexloom.Corpora;
using Lexloom.Senses;

namespace Lexloom.Benchmarks.Senses;

/// <summary>
/// Tests the chooser on the training pairs alone, against Lexloom's own links. Its constants are chosen here.
/// </summary>
internal static class CrossValidation
{
    private const int Folds = 4;
    private const int RunLength = 50;
    private const int MostCases = 60;
    private const int FewestOfSecond = 15;
    private const double LeastShareOfSecond = 0.1;
    private const double NearCopy = 0.7;

    /// <summary>For each ambiguous word and fold, the uses to learn from and those to test on.</summary>
    public static List<Fold> Split(StudiedMemory studied) =>
    [
        .. from term in studied.Terms
           let equivalents = term.Offers.ConvertAll(offer => offer.Equivalent!)
           let counts = equivalents.Select(equivalent => equivalent.Uses.Length).OrderDescending().ToList()
           where !term.Term.Term.Text.Contains(' ') && counts.Count > 1
           where term.Offers.Count(offer => offer.HasSense) > 1
               && counts[1] >= Math.Max(FewestOfSecond, LeastShareOfSecond * counts.Sum())
           from fold in Enumerable.Range(0, Folds)
           let usage = new Usage(studied.Source, studied.Target, [.. equivalents.Select(equivalent => equivalent with
           {
               Uses = Array.FindAll(equivalent.Uses, use => FoldOf(use) != fold),
           })])
           select new Fold(usage, Cases(usage, equivalents, fold)),
    ];

    /// <summary>For each case, the chance given to the choice and whether it was right.</summary>
    public static List<(double Confidence, bool IsRight)> Test(Fold fold)
    {
        var selector = ClueTrainer.Train(fold.Usage);
        double[] counts = [.. fold.Usage.Equivalents.Select(equivalent => (double)equivalent.Uses.Length)];
        var blind = new Selection(Array.ConvertAll(counts, count => count / counts.Sum()), []);
        return [.. from one in fold.Cases
                   let selection = selector.Select(fold.Usage.Source, one.Phrase) ?? blind
                   select (selection.Chances.Max(), selection.Best == one.Answer)];
    }

    private static int FoldOf(TranslatedUse use) => use.Source.Segment / RunLength % Folds;

    private static List<(Phrase Phrase, int Answer)> Cases(Usage training, List<Equivalent> all, int fold)
    {
        var known = training.Equivalents.SelectMany(equivalent => equivalent.Uses).Select(Words).ToList();
        var held = all.SelectMany((equivalent, answer) => equivalent.Uses, (equivalent, use) =>
            (Use: use, Answer: all.IndexOf(equivalent)))
            .Where(one => FoldOf(one.Use) == fold && one.Use.Certainty > 0.5).OrderBy(one => one.Use.Source.Start)
                .ToList();
        return [.. from one in Statistics.Sampling.Evenly(held, MostCases)
                   let words = Words(one.Use)
                   where !known.Exists(other =>
                       words.Count(other.Contains) >= NearCopy * Math.Max(words.Count, other.Count))
                   select (one.Use.Source, one.Answer)];

        HashSet<int> Words(TranslatedUse use) => [.. training.Source.Corpus.Folded[use.Source.Segment]];
    }

    internal sealed record Fold(Usage Usage, List<(Phrase Phrase, int Answer)> Cases);
}
