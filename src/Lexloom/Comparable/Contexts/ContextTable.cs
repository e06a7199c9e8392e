using Lexloom.Statistics;

namespace Lexloom.Comparable.Contexts;

/// <summary>A row for each unit, and a column for each word in each kind of context: word × kinds + kind.</summary>
/// <param name="WordCount">The rows below this are those of words.</param>
internal sealed record ContextTable(SparseMatrix Cells, int WordCount, int Kinds)
{
    public int Width => WordCount * Kinds;

    public double[] RowSums() => [.. Enumerable.Range(0, Cells.RowCount).Select(RowSum)];

    /// <summary>Over the rows of words alone, since a phrase's contexts are counted there too.</summary>
    public double[] ColumnSums()
    {
        var sums = new double[Width];
        for (var cell = 0; cell < Cells.RowStarts[WordCount]; cell++)
        {
            sums[Cells.Columns[cell]] += Cells.Values[cell];
        }

        return sums;
    }

    /// <inheritdoc cref="SparseRows.Map"/>
    public ContextTable Map(Func<int, int, float, double> valueOf) =>
        this with { Cells = SparseRows.Map(Cells, valueOf) };

    private double RowSum(int row)
    {
        var sum = 0.0;
        foreach (var value in Cells.ValuesOf(row))
        {
            sum += value;
        }

        return sum;
    }
}
