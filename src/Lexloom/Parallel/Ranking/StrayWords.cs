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
    public bool IsStray(Phrase phrase)
    {
        if (memory.Target.FunctionWords.Slice(phrase.Start, phrase.Length).Contains(false))
        {
            return false;
        }

        // A word that is mostly beside the term may be a noun that was learned as a function word for being short.
        var uses = Sampling.Evenly(index.Like(phrase), MostUsesRead).ToList();
        var elsewhere = uses.FindAll(use => !company.HasTerm(use.Segment));
        return elsewhere.Count >= Math.Max(FewestUses, uses.Count / 2)
            && elsewhere.Count(use => BackTranslations.Linked(use, memory) != 0) < MostContent * elsewhere.Count;
    }
}
