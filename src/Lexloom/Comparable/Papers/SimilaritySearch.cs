using System.Numerics.Tensors;
using Lexloom.Comparable.Contexts;

namespace Lexloom.Comparable.Papers;

/// <summary>Compares a vector with those of some units of a table.</summary>
/// <remarks>
/// Cosine is Σ xy / √(Σ x² Σ y²), Jaccard is Σ min / Σ max, and Tanimoto is Σ xy / (Σ x² + Σ y² − Σ xy).
/// </remarks>
internal sealed class SimilaritySearch(ContextTable table, int[] units)
{
    private readonly VectorIndex index = new(table.Cells, units, table.Width);
    private readonly float[] sums = [.. units.Select(unit => TensorPrimitives.Sum(table.Cells.ValuesOf(unit)))];
    private readonly float[] squares =
        [.. units.Select(unit => TensorPrimitives.SumOfSquares(table.Cells.ValuesOf(unit)))];

    /// <returns>A similarity from 0 to 1 for each unit, in their order.</returns>
    public float[] Compare(ReadOnlySpan<int> columns, ReadOnlySpan<float> values, Similarity similarity)
    {
        var scores = new float[units.Length];
        if (similarity == Similarity.Jaccard)
        {
            index.Minima(columns, values, scores);
        }
        else
        {
            index.Products(columns, values, scores);
        }

        var (sum, square) = (TensorPrimitives.Sum(values), TensorPrimitives.SumOfSquares(values));
        for (var unit = 0; unit < scores.Length; unit++)
        {
            scores[unit] = scores[unit] == 0 ? 0 : scores[unit] / similarity switch
            {
                // Σ max = Σ x + Σ y − Σ min.
                Similarity.Jaccard => sum + sums[unit] - scores[unit],
                Similarity.Tanimoto => square + squares[unit] - scores[unit],
                _ => MathF.Sqrt(square * squares[unit]),
            };
        }

        return scores;
    }
}
