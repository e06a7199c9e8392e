namespace Lexloom.Spelling.Contexts;

/// <summary>
/// The targets of the training pairs. A dialect spells one word in many ways, so they often come again.
/// </summary>
internal sealed class KnownTargets
{
    private readonly AlignedPair[][] pairs;

    public KnownTargets(IEnumerable<AlignedPair> trainingPairs)
    {
        pairs = [.. trainingPairs.GroupBy(pair => pair.TargetKey).OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => group.ToArray())];
        Trie = new([.. pairs.Select(group => group[0].TargetKey)]);
    }

    public Trie Trie { get; }

    /// <summary>The pairs that have this word of the trie as their target.</summary>
    public AlignedPair[] this[int word] => pairs[word];
}
