using Lexloom.Corpora;
using Lexloom.Statistics;

namespace Lexloom.Parallel.Ranking;

/// <summary>Finds the function words that the aligner has given to a term, in a language with no tags.</summary>
/// <remarks>
/// If a memory always says "this tag", nothing tells the aligner which of the two is "tämä". A list of stop words does
/// not settle it either, since some have nouns. The pairs without the term do.
/// </remarks>
internal sealed class StrayWords(AlignedMemory memory, TargetIndex index, Company company)
{
    private const int MostUsesRead = 32;
    private const int FewestUses = 3;
    private const double MostContent = 0.4;

    /// <summary>Whether a phrase has only function words, which elsewhere seldom translate a content word.</summary>
    public bool IsStray(Phrase phrase) =>
        !memory.Target.FunctionWords.Slice(phrase.Start, phrase.Length).Contains(false)
        && Sampling.Evenly(index.Like(phrase), MostUsesRead).Where(use => !company.HasTerm(use.Segment)).ToList()
            is { Count: >= FewestUses } elsewhere
        && elsewhere.Count(use => BackTranslations.Linked(use, memory) != 0) < MostContent * elsewhere.Count;
}
