namespace Lexloom.Alignment.Sentences;

/// <summary>How much likelier two lengths are for a translation than for unrelated sentences.</summary>
/// <remarks>
/// As in Gale and Church (1993), the difference has a variance that grows with the length. It follows Student's t
/// here, since one added clause must not outweigh all other evidence. Unrelated lengths follow a gamma distribution.
/// </remarks>
internal sealed class LengthModel
{
    // The t distribution's degrees of freedom, and with those its density at 0 and its mean absolute deviation.
    private const double Freedom = 6;
    private const double PeakOfT = 0.383;
    private const double MeanDeviationOfT = 0.92;

    private const double UsualVariance = 3;
    private const double PriorBeads = 10;

    private readonly Runs source;
    private readonly Runs target;
    private readonly double spread;
    private readonly double logPeak;

    /// <param name="ratio">Target characters for each source character.</param>
    public LengthModel(Side source, Side target, double ratio, double variance = 1.5 * UsualVariance)
    {
        // Lengths are in characters of the wordier side, so the variance means the same for Chinese as for French.
        Ratio = ratio;
        this.source = new(source, Math.Max(ratio, 1));
        this.target = new(target, Math.Max(1 / ratio, 1));
        spread = Freedom * variance;
        logPeak = Math.Log(PeakOfT / Math.Sqrt(variance));
    }

    public double Ratio { get; }

    public static LengthModel Learn(Side source, Side target, IReadOnlyList<Bead> pairs, double earlierRatio)
    {
        var lengths = pairs.Select(bead => (Source: (double)source.Length(bead.SourceStart, bead.SourceCount),
            Target: (double)target.Length(bead.TargetStart, bead.TargetCount))).ToArray();
        const double priorLength = 200;
        var ratio = (lengths.Sum(pair => pair.Target) + priorLength * earlierRatio)
            / (lengths.Sum(pair => pair.Source) + priorLength);

        // Outliers move the mean absolute deviation less than they move the variance.
        var deviations = lengths.Sum(pair =>
        {
            var (a, b) = (pair.Source * Math.Max(ratio, 1), pair.Target * Math.Max(1 / ratio, 1));
            return Math.Abs(a - b) / Math.Sqrt((a + b) / 2) / MeanDeviationOfT;
        });
        var scale = (deviations + PriorBeads * Math.Sqrt(UsualVariance)) / (lengths.Length + PriorBeads);
        return new(source, target, ratio, Math.Clamp(scale * scale, 0.5, 3 * UsualVariance));
    }

    /// <summary>The log likelihood ratio of the runs that end before the given sentences.</summary>
    public double Score(int sourceEnd, int sourceCount, int targetEnd, int targetCount)
    {
        var (a, rarityOfA) = source[sourceEnd, sourceCount];
        var (b, rarityOfB) = target[targetEnd, targetCount];
        var misfit = MathF.Log(1 + 2 * (a - b) * (a - b) / ((a + b) * (float)spread));
        return logPeak - (Freedom + 1) / 2 * misfit + (rarityOfA + rarityOfB) / 2;
    }

    /// <summary>
    /// The log odds that the pairs would get even if they were unrelated, judged by shifting their targets.
    /// </summary>
    /// <remarks>
    /// That is next to nothing, unless the sentences are more alike in length than the gamma expects.
    /// </remarks>
    public double OddsByChance(List<Bead> beads)
    {
        const int shifts = 8;
        var pairs = beads.FindAll(bead => bead.IsPair);
        var shifted =
            from shift in Enumerable.Range(2, shifts)
            from pair in pairs.Zip(pairs.Skip(shift))
            select Math.Exp(Score(pair.First.SourceEnd, 1, pair.Second.TargetEnd, 1));
        return pairs.Count * Math.Max(Math.Log(shifted.Concat(Enumerable.Repeat(1.0, shifts)).Average()), 0);
    }

    // For each run of sentences, its scaled length and −ln(density × √length): the root is the t's own scale.
    private sealed class Runs
    {
        private readonly (float Length, float Rarity)[] runs;

        public Runs(Side side, double scale)
        {
            // A gamma of shape 2 fits sentence lengths well, and a run of n then has shape 2n.
            ReadOnlySpan<double> gammaOfShape = [1, 6, 120, 5040];
            var theta = scale * side.Length(0, side.Count) / side.Count / 2;
            runs = new (float, float)[(side.Count + 1) * ShapeModel.LongestRun];
            for (var end = 1; end <= side.Count; end++)
            {
                for (var count = 1; count <= Math.Min(end, ShapeModel.LongestRun); count++)
                {
                    var length = scale * side.Length(end - count, count);
                    var x = length / theta;
                    var density = Math.Pow(x, 2 * count - 1) * Math.Exp(-x) / (gammaOfShape[count - 1] * theta);

                    // Real texts have more very short and very long sentences than a gamma allows.
                    density = 0.9 * density + 0.1 / (2 * count * theta) / Math.Pow(1 + x / (2 * count), 2);
                    runs[end * ShapeModel.LongestRun + count - 1] =
                        ((float)length, (float)-Math.Log(density * Math.Sqrt(length)));
                }
            }
        }

        public (float Length, float Rarity) this[int end, int count] => runs[end * ShapeModel.LongestRun + count - 1];
    }
}
