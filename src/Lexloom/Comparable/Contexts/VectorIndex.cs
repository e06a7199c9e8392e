using System.Runtime.CompilerServices;
using Lexloom.Statistics;

namespace Lexloom.Comparable.Contexts;

/// <summary>An inverted index of sparse vectors: one is compared with all through the columns they share.</summary>
internal sealed class VectorIndex
{
    private readonly SparseMatrix postings;
    private readonly int count;

    /// <param name="rows">Those to index. Results are in this order.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public VectorIndex(SparseMatrix vectors, int[] rows, int width)
    {
        count = rows.Length;
        var starts = new int[width + 1];
        foreach (var row in rows)
        {
            foreach (var column in vectors.ColumnsOf(row))
            {
                starts[column + 1]++;
            }
        }

        for (var column = 0; column < width; column++)
        {
            starts[column + 1] += starts[column];
        }

        postings = new(starts, new int[starts[^1]], new float[starts[^1]]);
        var next = starts[..^1];
        for (var index = 0; index < rows.Length; index++)
        {
            for (var cell = vectors.RowStarts[rows[index]]; cell < vectors.RowStarts[rows[index] + 1]; cell++)
            {
                var place = next[vectors.Columns[cell]]++;
                (postings.Columns[place], postings.Values[place]) = (index, vectors.Values[cell]);
            }
        }
    }

    /// <summary>How many of the indexed vectors have a column.</summary>
    public int Holders(int column) => postings.RowStarts[column + 1] - postings.RowStarts[column];

    /// <summary>Σ w·y² of each indexed vector, with a weight for each column.</summary>
    public float[] WeightedSquares(Func<int, float> weightOf)
    {
        var sums = new float[count];
        for (var column = 0; column < postings.RowCount; column++)
        {
            var weight = weightOf(column);
            for (var cell = postings.RowStarts[column]; cell < postings.RowStarts[column + 1]; cell++)
            {
                sums[postings.Columns[cell]] += weight * postings.Values[cell] * postings.Values[cell];
            }
        }

        return sums;
    }

    /// <summary>Σ x·y with each indexed vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Products(ReadOnlySpan<int> columns, ReadOnlySpan<float> values, Span<float> sums)
    {
        sums.Clear();
        for (var cell = 0; cell < columns.Length; cell++)
        {
            var rows = values[cell] == 0 ? [] : postings.ColumnsOf(columns[cell]);
            var others = postings.ValuesOf(columns[cell])[..rows.Length];
            var value = values[cell];
            for (var index = 0; index < rows.Length; index++)
            {
                sums[rows[index]] += value * others[index];
            }
        }
    }

    /// <summary>Σ min(x, y) with each indexed vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Minima(ReadOnlySpan<int> columns, ReadOnlySpan<float> values, Span<float> sums)
    {
        sums.Clear();
        for (var cell = 0; cell < columns.Length; cell++)
        {
            var rows = postings.ColumnsOf(columns[cell]);
            var others = postings.ValuesOf(columns[cell])[..rows.Length];
            var value = values[cell];
            for (var index = 0; index < rows.Length; index++)
            {
                sums[rows[index]] += float.MinNative(value, others[index]);
            }
        }
    }
}
