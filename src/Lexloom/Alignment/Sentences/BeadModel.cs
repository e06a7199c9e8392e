namespace Lexloom.Alignment.Sentences;

/// <summary>
/// All that is believed about a translation at one time. Each round of alignment teaches a better one.
/// </summary>
internal sealed record BeadModel(Side Source, Side Target, ShapeModel Shapes, LengthModel Lengths, EndingModel Endings,
    BeadLexicon Lexicon)
{
    // The likelihood ratios are not independent: both directions see the same words, and words come in groups.
    private const double WordWeight = 0.28;
    private const double EndingWeight = 0.7;

    private const double CopyScore = 10;
    private const double SureEnoughToLearnWords = 0.8;

    /// <summary>The log odds of the bead that ends at a point, against its sentences being unrelated.</summary>
    /// <param name="words">The evidence of its words, in both directions together.</param>
    public double Score(int source, int target, int shape, double words)
    {
        var (m, n, _) = ShapeModel.Shapes[shape];
        var score = Shapes.LogShare(shape) + Lengths.Score(source, m, target, n)
            + EndingWeight * Endings.Score(source, m, target, n) + WordWeight * words;

        // A sentence that was left in the original language fits neither the lexicon nor the ratio of lengths.
        return (m, n) == (1, 1) && IsCopy(source - 1, target - 1)
            ? Math.Max(score, Math.Min(CopyScore, Source.Words[source - 1].Length))
            : score;
    }

    /// <summary>The model that an alignment teaches.</summary>
    public BeadModel Learn(IReadOnlyList<Bead> beads, IReadOnlyList<KeyPair> known, Job job)
    {
        var pairs = beads.Where(bead => bead.IsPair && !IsCopy(bead.SourceStart, bead.TargetStart)).ToArray();
        var sure = Array.FindAll(pairs, bead => bead.Confidence >= SureEnoughToLearnWords);
        return new(Source, Target, new(beads), LengthModel.Learn(Source, Target, pairs, Lengths.Ratio),
            new(Source, Target, pairs), BeadLexicon.Learn(Source, Target, known, sure, job));
    }

    private bool IsCopy(int source, int target) => Source.Sentences[source].Text == Target.Sentences[target].Text;
}
