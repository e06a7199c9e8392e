using Lexloom.Corpora;
using Lexloom.Statistics;
using Lexloom.Storage;

namespace Lexloom.Senses;

/// <summary>Chooses by multinomial logistic regression: each clue has a weight for each equivalent.</summary>
/// <param name="keys">Of the clues that were seen, in rising order.</param>
/// <param name="weights">A row for each key, then one of biases. A row has a weight for each equivalent.</param>
internal sealed class ClueSelector(ulong[] keys, float[] weights) : ISelector
{
    // A word that adds less than this share of what the weightiest adds did not decide anything.
    private const double LeastSay = 0.25;

    private int Width => weights.Length / (keys.Length + 1);

    public static ClueSelector Read(BinaryReader reader) => new(reader.ReadArray<ulong>(), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(keys);
        writer.WriteArray(weights);
    }

    public Selection? Select(Contexts contexts, Phrase phrase)
    {
        var known = contexts.Clues(phrase).Select(clue => (Clue: clue, Row: Array.BinarySearch(keys, clue.Key)))
            .Where(one => one.Row >= 0).ToList();
        if (known.TrueForAll(one => one.Clue.Position < 0))
        {
            return null;
        }

        double[] chances = [.. Enumerable.Range(0, Width).Select(equivalent =>
            Weight(keys.Length, equivalent) + known.Sum(one => one.Clue.Weight * Weight(one.Row, equivalent)))];
        Chances.Softmax(chances);
        int[] ranked = [.. Enumerable.Range(0, Width).OrderByDescending(equivalent => chances[equivalent])];
        var says = known.Where(one => one.Clue.Position >= 0).AggregateBy(one => one.Clue.Position, 0.0,
                (sum, one) => sum + (one.Clue.Weight * (Weight(one.Row, ranked[0]) - Weight(one.Row, ranked[1]))))
            .OrderByDescending(word => word.Value).ToList();
        return new(chances,
            [.. says.Where(word => word.Value > Math.Max(LeastSay * says[0].Value, 0)).Select(word => word.Key)]);
    }

    private double Weight(int row, int equivalent) => weights[(row * Width) + equivalent];
}
