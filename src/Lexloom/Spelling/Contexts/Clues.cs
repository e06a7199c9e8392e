namespace Lexloom.Spelling.Contexts;

/// <summary>The measurements by which the drafts for a word are ranked.</summary>
internal static class Clues
{
    private const string Spelling = "spelling";
    private const string Shape = "word shape";
    private const string Listing = "listed";
    private const string Frequency = "frequency";
    private const string Training = "training pairs";

    /// <summary>Each measurement, the signal that it is shown under, and its two weights before any tuning.</summary>
    /// <remarks>
    /// The weights are round means of those tuned for a dialect, an old spelling and a close language.
    /// </remarks>
    public static readonly Clue[] All =
    [
        new(Spelling, 0.33, 0.2, facts => facts.Draft.Window),
        new(Spelling, 0.22, 0.1, facts => facts.Draft.Forward),
        new(Spelling, 0.06, -0.07, facts => facts.Draft.Backward),
        new(Spelling, 0.7, 0.25, facts => One(facts.Source == facts.Target)),
        new(Spelling, -0.35, -0.07, facts => EditDistance.Between(facts.Source, facts.Target)),
        new(Spelling, 0.3, 0.15, facts => One(facts.Target.Contains(' ', StringComparison.Ordinal))),
        new(Shape, 0.14, 0.02, facts => facts.Draft.Letters),
        new(Shape, 0.4, 0.45,
            facts => One(!facts.IsListed && !facts.IsKnown) * facts.Draft.Letters / (facts.Length + 1)),
        new(Shape, 0.5, 0.08, facts => facts.Length),
        new(Listing, 2.5, 0.9, facts => One(facts.IsListed)),
        new(Listing, 2, 0.25, facts => One(facts.IsPhrase)),
        new(Listing, 1, 0.6, facts => One(facts.IsCompound)),
        new(Listing, 1.8, 0.8, facts => One(facts.IsListed) * Math.Log(facts.Length / 8.0)),
        new(Frequency, 0.32, 0.12, facts => facts.Commonness),
        new(Frequency, 0.8, 0.4, facts => One(facts.Commonness > 0)),
        new(Training, 0.8, 0.15, facts => One(facts.IsKnown)),
        new(Training, -0.9, 0, facts => One(facts.IsKnown && facts.IsListed)),
        new(Training, 1, 0.25, facts => facts.LikenessToKnown) { SelfTrainedTrustWeight = -1 },
    ];

    private static readonly int[][] Signals =
        [.. All.Index().GroupBy(clue => clue.Item.Signal, clue => clue.Index).Select(clues => clues.ToArray())];

    // The first two clues of this signal: a listed word, and several listed words.
    private static readonly int Listed = Array.FindIndex(All, clue => clue.Signal == Listing);

    /// <summary>The measurements of one draft, in the order of <see cref="All"/>.</summary>
    public static double[] Of(string source, Draft draft, string target, KnownTargets known, TargetLexicon lexicon)
    {
        var facts = new Facts(source, draft, target, known, lexicon);
        return Array.ConvertAll(All, clue => clue.Measure(facts));
    }

    /// <summary>Whether the draft is a listed word, or several.</summary>
    public static bool IsListed(double[] row) => row[Listed] > 0 || row[Listed + 1] > 0;

    public static double[] Mean(double[][] rows) =>
        [.. All.Select((_, clue) => rows.Sum(row => row[clue]) / rows.Length)];

    /// <summary>For each signal, its first measurement, and what all of them add beyond the mean draft's.</summary>
    public static Reason[] Reasons(double[] row, double[] mean, double[] weights) => Array.ConvertAll(Signals, clues =>
        new Reason(All[clues[0]].Signal, row[clues[0]], clues.Sum(clue => weights[clue] * (row[clue] - mean[clue]))));

    private static double One(bool holds) => holds ? 1 : 0;

    /// <param name="Weight">In the choice among drafts.</param>
    /// <param name="TrustWeight">In the chance that any draft is right, when the best draft has it.</param>
    internal sealed record Clue(string Signal, double Weight, double TrustWeight, Func<Facts, double> Measure)
    {
        /// <summary>In place of <see cref="TrustWeight"/>, where the training pairs were guessed.</summary>
        public double SelfTrainedTrustWeight { get; init; } = TrustWeight;
    }
}
