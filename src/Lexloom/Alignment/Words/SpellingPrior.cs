using System.Runtime.CompilerServices;
using Lexloom.Spelling;

namespace Lexloom.Alignment.Words;

/// <summary>
/// Names, numbers and cognates are spelled alike, and are taken to have been linked before any training.
/// </summary>
internal static class SpellingPrior
{
    private const float LinksOfSameWord = 2;
    private const float LeastLikeness = 0.35f;

    /// <summary>For each source word, those of its partners that look like it.</summary>
    public static LookAlike[][] Of(CellTable table, Job job)
    {
        var targets = table.Target.Vocabulary.Words.Select(word => new Spelled(word)).ToArray();
        var found = new LookAlike[table.Source.Vocabulary.Count][];
        job.For(found.Length,
            word => found[word] = Find(new(table.Source.Vocabulary[word]), table.Partners(word), targets));
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static LookAlike[] Find(Spelled word, ReadOnlySpan<int> partners, Spelled[] targets)
    {
        List<LookAlike>? found = null;
        for (var rank = 0; rank < partners.Length; rank++)
        {
            if (word.Likeness(targets[partners[rank]]) - LeastLikeness is > 0 and var excess)
            {
                var share = excess / (1 - LeastLikeness);
                (found ??= []).Add(new(rank, LinksOfSameWord * share * share));
            }
        }

        return found is null ? [] : [.. found];
    }
}

/// <param name="Rank">The target word's place among the source word's partners.</param>
internal readonly record struct LookAlike(int Rank, float PriorLinks);
