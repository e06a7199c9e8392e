using Lexloom.Choosing;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel;
using Lexloom.Senses;
using Lexloom.Statistics;

namespace Lexloom.Benchmarks.Senses;

/// <summary>
/// Tests the chooser on the training pairs alone, against Lexloom's own links. Its constants are chosen this way.
/// </summary>
/// <remarks>Cases are drawn as the test sets' were, and only their own pairs are taken out of the memory.</remarks>
internal static class CrossValidation
{
    private const int Folds = 4;
    private const int RunLength = 50;
    private const int MostCases = 60;
    private const int FewestOfSecond = 20;
    private const double LeastShareOfSecond = 0.1;
    private const double NearCopy = 0.7;

    /// <summary>For each case, the confidence of the choice and whether it was right.</summary>
    public static List<(double Confidence, bool IsRight)> Run(StudiedMemory studied)
    {
        var memory = studied.Memory;
        var cases = studied.Terms.Where(IsAmbiguousNoun).SelectMany(term => Cases(term, memory));
        var outcomes = new List<(double, bool)>();
        foreach (var fold in cases.GroupBy(one => FoldOf(one.Use)))
        {
            var held = fold.GroupBy(one => one.Word).SelectMany(own => Sampling.Evenly([.. own], MostCases)).ToList();
            var sentences = held.Select(SentenceOf).ToHashSet();
            var chooser = TranslationChooser.Train(
                new(memory.Pairs.Where(pair => !sentences.Contains(pair.Source)), memory.Source.Corpus.Language,
                    memory.Language),
                new() { Terms = held.ConvertAll(one => one.Word) });
            outcomes.AddRange(held.Select(one => chooser.Choose(one.Word, SentenceOf(one)) is { } choice
                ? (choice.Confidence, StudiedMemory.IsFormOf(choice.Translation, one.Answer)) : (0, false)));
        }

        return outcomes;

        string SentenceOf(Case one) => memory.Pairs[one.Use.Target.Segment].Source;
    }

    private static bool IsAmbiguousNoun(StudiedTerm one)
    {
        int[] counts = [.. one.Offers.Select(offer => offer.Equivalent!.Uses.Length).OrderDescending()];
        return one.Term.PartOfSpeech == PartOfSpeech.Noun && !one.Term.Text.Contains(' ') && counts.Length > 1
            && counts[1] >= Math.Max(FewestOfSecond, LeastShareOfSecond * counts.Sum());
    }

    private static int FoldOf(TranslatedUse use) => use.Source.Segment / RunLength % Folds;

    // A sentence that has the word twice is a near copy of itself.
    private static IEnumerable<Case> Cases(StudiedTerm term, AlignedMemory memory)
    {
        List<Case> uses =
        [
            .. from offer in term.Offers
               from use in offer.Equivalent!.Uses
               orderby use.Source.Start
               select new Case(term.Term.Text, use, offer.Translation!),
        ];
        var words = uses.ConvertAll(one => memory.Source.Folded[one.Use.Source.Segment].ToArray().ToHashSet());
        return uses.Where((one, index) =>
            one.Use.Certainty > 0.5 && words.Count(other => AreNearCopies(words[index], other)) == 1);
    }

    private static bool AreNearCopies(HashSet<int> one, HashSet<int> other)
    {
        var shared = one.Count(other.Contains);
        return shared >= NearCopy * (one.Count + other.Count - shared);
    }

    private sealed record Case(string Word, TranslatedUse Use, Translation Answer);
}
