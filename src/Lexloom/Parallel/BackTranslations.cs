using Lexloom.Corpora;
using Lexloom.Parallel.Ranking;
using Lexloom.Statistics;
using Lexloom.Terms;

namespace Lexloom.Parallel;

/// <summary>Finds what else a term's translation translates.</summary>
internal static class BackTranslations
{
    private const int MostOccurrences = 100;
    private const float SureLink = 0.5f;

    // What is seen once may be a slip of the aligner.
    private const int FewestLinks = 2;

    /// <summary>The source words, as a key of their lemmas, each with its share of the phrase's occurrences.</summary>
    /// <param name="pairsWithTerm">These are passed over.</param>
    public static Dictionary<ulong, double> Of(Phrase translation, HashSet<int> pairsWithTerm, AlignedMemory memory,
        TargetIndex index)
    {
        var occurrences = Sampling.Evenly(index.Like(translation), MostOccurrences).ToList();
        return occurrences.Where(phrase => !pairsWithTerm.Contains(phrase.Segment))
            .CountBy(phrase => Linked(phrase, memory))
            .Where(words => words is { Key: not 0, Value: >= FewestLinks })
            .ToDictionary(words => words.Key, words => (double)words.Value / occurrences.Count);
    }

    /// <summary>The key of the content words that are linked to a phrase, or 0 if none is.</summary>
    public static ulong Linked(Phrase phrase, AlignedMemory memory)
    {
        var sourceStart = memory.Source.Lemmas.Start(memory.SourceOf(phrase.Segment));
        var first = phrase.Start - memory.Target.Lemmas.Start(phrase.Segment);
        var (key, last) = (0UL, -1);
        foreach (var link in memory.Links[phrase.Segment])
        {
            if (link.Target >= first && link.Target < first + phrase.Length && link.Probability >= SureLink
                && link.Source != last && !memory.Source.FunctionWords[sourceStart + link.Source])
            {
                (key, last) = (TermKey.Mix(key, [memory.Source.Lemmas.Ids[sourceStart + link.Source]]), link.Source);
            }
        }

        return key;
    }
}
