using Lexloom.Statistics;

namespace Lexloom.Comparable.Fusion;

/// <summary>The weights for one kind of source unit.</summary>
/// <param name="Alone">Scores a pair with no regard to other source units.</param>
/// <param name="Final">Scores it once their bids are known.</param>
internal sealed record PassWeights(LinearModel<PairSignal> Alone, LinearModel<PairSignal> Final);

/// <summary>All that the default method has learned.</summary>
internal sealed record FusionWeights(PassWeights Words, PassWeights Phrases, LinearModel<TrustSignal> Trust)
{
    /// <summary>Those of weights.txt, which the benchmarks' <c>induce-fit</c> suite prints.</summary>
    public static FusionWeights Shipped { get; } = Read();

    public static FusionWeights Parse(string[] lines)
    {
        return new(new(Model("words-alone"), Model("words")), new(Model("phrases-alone"), Model("phrases")),
            LinearModel<TrustSignal>.Parse(lines));

        LinearModel<PairSignal> Model(string name) => LinearModel<PairSignal>.Parse(lines
            .Select(line => line.Split(' ', 2)).Where(cells => cells[0] == name).Select(cells => cells[1]));
    }

    public static float[] TrustSignals(double chance) =>
        [1, (float)Math.Log(chance + 1e-9), (float)-Math.Log(1.001 - chance)];

    public double Confidence(double chance) => Chances.Logistic(Trust.Score(TrustSignals(chance)));

    public IEnumerable<string> Lines() =>
    [
        .. Words.Alone.Lines().Select(line => $"words-alone {line}"),
        .. Words.Final.Lines().Select(line => $"words {line}"),
        .. Phrases.Alone.Lines().Select(line => $"phrases-alone {line}"),
        .. Phrases.Final.Lines().Select(line => $"phrases {line}"),
        .. Trust.Lines(),
    ];

    private static FusionWeights Read() => Parse(Languages.Language.ReadLines(
        typeof(FusionWeights).Assembly.GetManifestResourceStream(typeof(FusionWeights), "weights.txt")));
}
