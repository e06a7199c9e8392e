namespace Lexloom.Alignment.Sentences;

/// <summary>How often a translator keeps, splits, merges or leaves out sentences.</summary>
internal sealed class ShapeModel
{
    public const int LongestRun = 4;

    /// <summary>
    /// The sentences on each side of a two-sided bead, and how common that is before any text is seen.
    /// </summary>
    public static readonly (int Source, int Target, double Share)[] Shapes =
    [
        (1, 1, 0.78), (1, 2, 0.075), (2, 1, 0.075), (2, 2, 0.02), (1, 3, 0.012), (3, 1, 0.012), (2, 3, 0.004),
        (3, 2, 0.004), (1, 4, 0.003), (4, 1, 0.003), (3, 3, 0.001), (2, 4, 0.0005), (4, 2, 0.0005),
    ];

    // The shares above weigh as much as this many beads.
    private const double PriorBeads = 50;
    private const double GapShare = 0.01;
    private const double GapGoesOn = 0.6;

    private readonly double[] logShares;

    /// <param name="beads">An alignment to learn from, which may be empty.</param>
    public ShapeModel(IReadOnlyList<Bead> beads)
    {
        var counts = beads.Where(bead => bead.IsPair).CountBy(bead => (bead.SourceCount, bead.TargetCount))
            .ToDictionary();
        var total = counts.Values.Sum() + PriorBeads;
        logShares = [.. Shapes.Select(shape =>
            Math.Log((counts.GetValueOrDefault((shape.Source, shape.Target)) + PriorBeads * shape.Share) / total))];
        var gaps = beads.Skip(1).Where((bead, before) => !bead.IsPair && beads[before].IsPair).Count();
        OpenGap = Math.Log((gaps / 2.0 + PriorBeads * GapShare) / total);
    }

    /// <summary>The log probability that a sentence after a pair is left out.</summary>
    public double OpenGap { get; }

    /// <summary>The same after a sentence that was left out. It is high, so a missing chapter costs little.</summary>
    public static double ExtendGap { get; } = Math.Log(GapGoesOn);

    /// <summary>The same after a sentence of the other side was left out.</summary>
    public static double SwitchGap { get; } = Math.Log(0.05);

    public static double CloseGap { get; } = Math.Log(1 - GapGoesOn);

    public static int ShapeOf(Bead pair) =>
        Array.FindIndex(Shapes, shape => (shape.Source, shape.Target) == (pair.SourceCount, pair.TargetCount));

    public double LogShare(int shape) => logShares[shape];
}
