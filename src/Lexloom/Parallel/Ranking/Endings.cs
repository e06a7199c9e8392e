using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Recognises, by spelling alone, the inflections that a lemmatiser or a stemmer missed.</summary>
internal static class Endings
{
    /// <summary>The longest ending of number or gender, in letters.</summary>
    public const int Longest = 2;

    private const int ShortestStem = 5;

    // With no lemmas, any case ending may be left, and Turkish and Korean have long ones.
    private const int LongestOfCase = 3;

    // Where the other words of two phrases agree, chance is less of a danger.
    private const int ShortestStemInPhrase = 3;
    private const int LongestOfCaseInPhrase = 6;

    /// <summary>Whether the words at two positions differ in nothing but an ending.</summary>
    public static bool AreAllThatDiffers(TaggedCorpus corpus, int here, int there, bool isInPhrase)
    {
        var (first, second) = (corpus.Folded.WordAt(here), corpus.Folded.WordAt(there));
        if (first[0] != second[0] || !char.IsLetter(first[^1]) || !char.IsLetter(second[^1])
            || Scripts.IsUnspacedLetter(first[^1]))
        {
            return false;
        }

        if (!corpus.HasTags)
        {
            // An ending may lengthen or shorten the vowel before it: "név" and "nevet".
            (first, second) = (Folding.CaseAndAccents(first), Folding.CaseAndAccents(second));
        }

        var shared = first.AsSpan().CommonPrefixLength(second);
        var stem = Scripts.Sounds(first.AsSpan(0, shared));
        var ending = Math.Max(Scripts.Sounds(first.AsSpan(shared)), Scripts.Sounds(second.AsSpan(shared)));
        if (corpus.HasTags)
        {
            var isSamePart = Edges.Class(corpus.Tags[here]) == Edges.Class(corpus.Tags[there]);
            return ending <= Longest && stem >= (isSamePart ? ShortestStem : 2 * ShortestStem);
        }

        return isInPhrase
            ? stem >= ShortestStemInPhrase && ending <= Math.Max(stem / 2, LongestOfCaseInPhrase)
            : stem >= ShortestStem - 1 && ending <= Math.Max(stem / 2, stem < ShortestStem ? Longest : LongestOfCase);
    }
}
