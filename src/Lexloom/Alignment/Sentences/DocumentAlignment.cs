namespace Lexloom.Alignment.Sentences;

/// <summary>The beads of two documents, and whether to believe that they translate each other at all.</summary>
/// <param name="FirstLogOdds">
/// Under the first model. Later ones learn from their own guesses, and so find any two short texts alike.
/// </param>
internal sealed record DocumentAlignment(List<Bead> Beads, double FirstLogOdds)
{
    private const double Sure = 0.8;

    // Two unrelated openings of six sentences reach log odds of about 16, by their headings and lengths alone.
    private const double OddsBeyondChance = 20;

    /// <summary>Whether it is likelier than not, which is enough for documents that the user paired.</summary>
    public bool IsPlausible => Odds > 0 || IsCertain;

    /// <summary>Whether chance cannot explain it. Sure pairs decide where each side has much that the other lacks.</summary>
    public bool IsCertain => Odds > OddsBeyondChance || SurePairs >= 20 + 0.15 * Shorter;

    /// <summary>Whether another round would be wasted. It is slowest where there is nothing to find.</summary>
    public bool IsHopeless => Odds < 0 && Shorter >= 100 && SurePairs < 0.02 * Shorter;

    private int SourceCount => Beads.Sum(bead => bead.SourceCount);

    private int TargetCount => Beads.Sum(bead => bead.TargetCount);

    private int Shorter => Math.Min(SourceCount, TargetCount);

    private int SurePairs => Beads.Count(bead => bead is { IsPair: true, Confidence: > Sure });

    // A translation of one chapter is no less a translation, so what the longer side must leave out is free.
    private double Odds => Shorter == 0 ? 0 : FirstLogOdds - ShapeModel.ExtendGap * Math.Abs(SourceCount - TargetCount);
}
