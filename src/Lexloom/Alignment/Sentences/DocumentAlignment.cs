namespace Lexloom.Alignment.Sentences;

/// <summary>The beads of two documents, and whether to believe that they translate each other at all.</summary>
/// <remarks>
/// That is judged mainly by the first round. Later ones learn from their own guesses, and can be sure of half the
/// sentences of two unrelated texts.
/// </remarks>
internal sealed record DocumentAlignment
{
    private const double Sure = 0.8;

    // In log odds, unrelated texts gain up to 0.1 a sentence, and 16 more from two like openings. A translation gains
    // 1 a sentence by lengths alone, and several with cognates.
    private const double ChanceBySentence = 0.15, Chance = 20;

    private readonly int shorter;
    private readonly int firstSurePairs;
    private readonly double odds;

    /// <summary>What the first round found.</summary>
    public DocumentAlignment(List<Bead> beads, double logOdds)
    {
        (Beads, FirstLogOdds) = (beads, logOdds);
        var (sources, targets) = (beads.Sum(bead => bead.SourceCount), beads.Sum(bead => bead.TargetCount));
        (shorter, firstSurePairs) = (Math.Min(sources, targets), SurePairs);

        // A translation of one chapter is no less a translation, so what the longer side must leave out is free.
        odds = shorter == 0 ? 0 : logOdds - ShapeModel.ExtendGap * Math.Abs(sources - targets);
    }

    public List<Bead> Beads { get; init; }

    public double FirstLogOdds { get; }

    /// <summary>Whether it is likelier than not, which is enough for documents that the user paired.</summary>
    public bool IsPlausible => odds > ChanceBySentence * shorter || IsCertain;

    /// <summary>
    /// Whether chance cannot explain it. Sure pairs decide where each side has much that the other lacks.
    /// </summary>
    public bool IsCertain => odds > Chance + ChanceBySentence * shorter
        || firstSurePairs >= 20 + 0.15 * shorter || SurePairs >= 20 + 0.6 * shorter;

    /// <summary>Whether another round would be wasted. It is slowest where there is nothing to find.</summary>
    public bool IsHopeless => odds < 0 && shorter >= 100 && firstSurePairs < 0.02 * shorter;

    private int SurePairs => Beads.Count(bead => bead is { IsPair: true, Confidence: > Sure });
}
