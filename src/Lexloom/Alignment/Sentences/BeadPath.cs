namespace Lexloom.Alignment.Sentences;

/// <summary>
/// Chooses the alignment with the most right beads to expect, which need not be the likeliest as a whole.
/// </summary>
internal static class BeadPath
{
    // What any bead costs. Without it, two doubtful beads would always beat one fairly sure one.
    private const double Toll = 0.4;

    /// <param name="likely">As <see cref="BeadLattice.LikelyBeads"/> gives them.</param>
    public static List<Bead> Best(List<Bead> likely, Point start, Point end)
    {
        // A sentence is left out wherever on the other side its gap is put.
        var leftOut = likely.Where(bead => !bead.IsPair)
            .AggregateBy(SentenceOf, 0.0, (sum, bead) => sum + bead.Confidence).ToDictionary();
        var onward = new Dictionary<Point, (double Gain, Bead Next)> { [end] = default };
        foreach (var bead in likely)
        {
            var confidence = Math.Min(bead.IsPair ? bead.Confidence : leftOut[SentenceOf(bead)], 1);
            var gain = onward[new(bead.SourceEnd, bead.TargetEnd)].Gain + confidence - Toll;
            var from = new Point(bead.SourceStart, bead.TargetStart);
            if (!onward.TryGetValue(from, out var best) || gain > best.Gain)
            {
                onward[from] = (gain, bead with { Confidence = confidence });
            }
        }

        var path = new List<Bead>();
        for (var point = start; point != end; point = new(path[^1].SourceEnd, path[^1].TargetEnd))
        {
            path.Add(onward[point].Next);
        }

        return path;
    }

    // A target sentence is numbered by its complement, so that both sides fit in one table.
    private static int SentenceOf(Bead gap) => gap.SourceCount > 0 ? gap.SourceStart : ~gap.TargetStart;
}
