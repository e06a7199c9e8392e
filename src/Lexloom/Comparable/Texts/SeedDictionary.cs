namespace Lexloom.Comparable.Texts;

/// <summary>The pairs of a dictionary whose two sides both occur in the texts, as units.</summary>
internal sealed class SeedDictionary
{
    // Look-alikes occur both ways round, so only a clear difference shows which way is meant.
    private const int ClearlyMore = 2;

    public SeedDictionary(IReadOnlyList<(string Source, string Target)> entries, Side source, Side target)
    {
        var forward = Resolve(entries, source, target);
        var backward = Resolve(entries.Select(entry => (entry.Target, entry.Source)), source, target);
        IsReversed = backward.Count > ClearlyMore * forward.Count;
        var pairs = IsReversed ? backward : forward;
        PairCount = pairs.Count;
        Translations = pairs.Concat(
                from pair in pairs
                from one in source.Words.Participles[pair.Source]
                from other in target.Words.Participles[pair.Target]
                select (Source: one, Target: other))
            .Distinct().ToLookup(pair => pair.Source, pair => pair.Target);
        SourceCoverage = Coverage(Translations.Select(entry => entry.Key), source);
        TargetCoverage = Coverage(Translations.SelectMany(entry => entry).Distinct(), target);
    }

    public ILookup<int, int> Translations { get; }

    /// <summary>Whether it was given the wrong way round, and has been turned.</summary>
    public bool IsReversed { get; }

    public int PairCount { get; }

    /// <summary>The share of the source text's content words that have a translation in the target text.</summary>
    public double SourceCoverage { get; }

    public double TargetCoverage { get; }

    private static List<(int Source, int Target)> Resolve(IEnumerable<(string Source, string Target)> entries,
        Side source, Side target) =>
    [
        .. (from entry in entries
            let one = source.FindEntry(entry.Source)
            where one >= 0
            let other = target.FindEntry(entry.Target)
            where other >= 0
            select (one, other)).Distinct(),
    ];

    private static double Coverage(IEnumerable<int> units, Side side) =>
        units.Where(unit => unit < side.WordCount).Sum(word => side.Units[word].Occurrences.Count)
        / Math.Max(side.Size, 1.0);
}
