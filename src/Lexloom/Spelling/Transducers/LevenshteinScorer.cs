namespace Lexloom.Spelling.Transducers;

/// <summary>Counts edits: an insertion or a deletion costs 1.</summary>
internal sealed class LevenshteinScorer : Scorer
{
    private readonly double[][] substitutions;
    private double limit;

    /// <param name="substitution">
    /// The cost of writing a letter for a source letter; by default 1 unless they are equal.
    /// </param>
    public LevenshteinScorer(int[] word, int[] alphabet, Func<int, int, double>? substitution = null)
        : base(word.Length + 1)
    {
        substitution ??= (source, target) => source == target ? 0 : 1;
        substitutions =
            Array.ConvertAll(alphabet, target => Array.ConvertAll(word, source => substitution(source, target)));
        for (var i = 0; i <= word.Length; i++)
        {
            Row(0)[i] = i;
        }
    }

    public override double LeastCost => 0;

    public override void Limit(double cost) => limit = cost;

    public override bool Write(int length, int letter)
    {
        double[] above = Row(length), row = Row(length + 1), costs = substitutions[letter];
        var left = row[0] = length + 1;
        var least = left;
        for (var i = 1; i < row.Length; i++)
        {
            row[i] = left = double.MinNative(double.MinNative(above[i], left) + 1, above[i - 1] + costs[i - 1]);
            least = double.MinNative(least, left);
        }

        return least <= limit;
    }

    public override double Cost(int length) => Row(length)[^1];
}
