namespace Lexloom.Evaluation;

/// <summary>
/// The line numbers of sentences that translate each other. One side is empty for an untranslated one.
/// </summary>
internal sealed class LineGroup(IEnumerable<int> source, IEnumerable<int> target)
{
    /// <summary>The same for the same lines, in whatever order they were given.</summary>
    public (string Source, string Target) Key { get; } = (Join(source), Join(target));

    public bool HasBothSides => Key.Source.Length > 0 && Key.Target.Length > 0;

    private static string Join(IEnumerable<int> lines) => string.Join(',', lines.Distinct().Order());
}

/// <summary>Strict scores of a sentence alignment: a bead is right only if the gold has exactly that bead.</summary>
/// <remarks>Precision is over all predicted beads, and recall over the gold beads that have both sides.</remarks>
internal readonly record struct BeadScore(int Predicted, int Right, int Gold, int Found)
{
    public Accuracy Accuracy => new(Accuracy.Share(Right, Predicted), Accuracy.Share(Found, Gold));

    public static BeadScore Of(IReadOnlyList<LineGroup> gold, IReadOnlyList<LineGroup> predicted)
    {
        var beads = predicted.Select(bead => bead.Key).ToHashSet();
        var found = FoundAmong(gold, predicted).ToList();
        return new(beads.Count, beads.Intersect(gold.Select(bead => bead.Key)).Count(), found.Count,
            found.Count(isFound => isFound));
    }

    /// <summary>Whether each gold bead with both sides was predicted.</summary>
    public static IEnumerable<bool> FoundAmong(IReadOnlyList<LineGroup> gold, IReadOnlyList<LineGroup> predicted) =>
        gold.Where(bead => bead.HasBothSides).Select(bead => bead.Key).Distinct()
            .Select(predicted.Select(bead => bead.Key).ToHashSet().Contains);

    /// <summary>The score of several documents: counts are summed before dividing.</summary>
    public static BeadScore Sum(IEnumerable<BeadScore> documents) => documents.Aggregate(default(BeadScore),
        (sum, next) => new(sum.Predicted + next.Predicted, sum.Right + next.Right, sum.Gold + next.Gold,
            sum.Found + next.Found));
}
