namespace Lexloom.Spelling.Transducers;

/// <summary>Sums a transducer's paths by the forward algorithm.</summary>
internal sealed class TransducerScorer : Scorer
{
    // Rounding must not make a bound fall below the probability that it bounds.
    private const double Slack = 1 + 1e-9;

    private readonly double[] deletions;
    private readonly double[] insertions;
    private readonly double[][] substitutions;

    // For each letter and source position, the most that any one target can get from there if the letter comes next.
    private readonly double[][] hopes;
    private double leastProbability;

    public TransducerScorer(Transducer transducer, long[] symbols, int[] alphabet)
        : base(symbols.Length + 1)
    {
        deletions = Array.ConvertAll(symbols, symbol => transducer[symbol, Letters.None]);
        insertions = Array.ConvertAll(alphabet, letter => transducer[Letters.None, letter]);
        substitutions =
            Array.ConvertAll(alphabet, letter => Array.ConvertAll(symbols, symbol => transducer[symbol, letter]));

        // best[i] bounds the sum of the paths from position i for any one target, whichever letter that starts with.
        var best = new double[symbols.Length + 1];
        best[^1] = 1;
        for (var i = symbols.Length - 1; i >= 0; i--)
        {
            best[i] = best[i + 1] * insertions
                .Select((insertion, letter) => (deletions[i] + substitutions[letter][i]) / (1 - insertion))
                .Append(deletions[i]).Max();
        }

        hopes = [.. insertions.Select((insertion, letter) => best
            .Select((onward, i) =>
                insertion * onward + (i < symbols.Length ? substitutions[letter][i] * best[i + 1] : 0))
            .ToArray())];
        LeastCost = -Math.Log(best[0]);
        var first = Row(0);
        first[0] = 1;
        for (var i = 1; i < first.Length; i++)
        {
            first[i] = first[i - 1] * deletions[i - 1];
        }
    }

    public override double LeastCost { get; }

    public override void Limit(double cost) => leastProbability = Math.Exp(-cost) / Slack;

    public override bool Write(int length, int letter)
    {
        double[] above = Row(length), hope = hopes[letter];
        var bound = 0.0;
        for (var i = 0; i < above.Length; i++)
        {
            bound += above[i] * hope[i];
        }

        if (bound < leastProbability)
        {
            return false;
        }

        double[] row = Row(length + 1), written = substitutions[letter];
        var insertion = insertions[letter];
        var left = row[0] = above[0] * insertion;
        for (var i = 1; i < row.Length; i++)
        {
            row[i] = left = above[i] * insertion + above[i - 1] * written[i - 1] + left * deletions[i - 1];
        }

        return true;
    }

    public override double Cost(int length) => -Math.Log(Row(length)[^1]);
}
