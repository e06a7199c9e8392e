using Lexloom.Senses;
using Lexloom.Storage;

namespace Lexloom.Choosing;

/// <summary>A multinomial logistic regression: each clue has a weight for each equivalent of a term.</summary>
/// <param name="keys">Of the clues that were seen, in rising order.</param>
/// <param name="weights">A row for each key, then one of biases. A row has a weight for each equivalent.</param>
internal sealed class ClueWeights(ulong[] keys, float[] weights)
{
    public static ClueWeights Read(BinaryReader reader) => new(reader.ReadArray<ulong>(), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(keys);
        writer.WriteArray(weights);
    }

    /// <summary>The biases, and a vote for each clue that was seen with the term.</summary>
    public List<Vote> Votes(List<Clue> clues)
    {
        var width = weights.Length / (keys.Length + 1);
        return
        [
            new(-1, Row(keys.Length)),
            .. from clue in clues
               let row = Array.BinarySearch(keys, clue.Key)
               where row >= 0
               select new Vote(clue.Position, Row(row)).Times(clue.Weight),
        ];

        double[] Row(int row) => [.. weights.AsSpan(row * width, width)];
    }
}
