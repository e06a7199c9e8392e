using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexloom.Languages;

namespace Lexloom.Corpora;

/// <summary>
/// Keeps the tagger from reading one term in two ways: "steam iron" as two nouns, and as noun and adjective.
/// </summary>
internal static class NounPairs
{
    // The adjective has to win by more than this to stand.
    private const int VotesOfNoun = 2;

    /// <summary>
    /// Makes a noun of an adjective that ends a phrase, if the corpus often has it as a noun after the same word.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void TagAlike(EncodedCorpus folded, PartOfSpeech[] tags)
    {
        var ids = folded.Ids;
        var (votes, adjectives) = (new Dictionary<long, int>(), new List<(int Position, long Pair)>());
        for (var segment = 0; segment < folded.SegmentCount; segment++)
        {
            for (int position = folded.Start(segment) + 1, end = folded.Start(segment + 1); position < end; position++)
            {
                if (tags[position - 1] != PartOfSpeech.Noun || !IsNominal(tags[position])
                    || (position + 1 < end && IsNominal(tags[position + 1])))
                {
                    continue;
                }

                var pair = (long)ids[position - 1] * folded.Vocabulary.Count + ids[position];
                var isNoun = tags[position] == PartOfSpeech.Noun;
                CollectionsMarshal.GetValueRefOrAddDefault(votes, pair, out _) += isNoun ? VotesOfNoun : -1;
                if (!isNoun)
                {
                    adjectives.Add((position, pair));
                }
            }
        }

        foreach (var (position, pair) in adjectives)
        {
            tags[position] = votes[pair] >= 0 ? PartOfSpeech.Noun : PartOfSpeech.Adjective;
        }
    }

    private static bool IsNominal(PartOfSpeech tag) => tag is PartOfSpeech.Noun or PartOfSpeech.Adjective;
}
