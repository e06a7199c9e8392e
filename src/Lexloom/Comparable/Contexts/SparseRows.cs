using Lexloom.Statistics;

namespace Lexloom.Comparable.Contexts;

/// <summary>Builds a sparse matrix row by row, summing what is added to a cell.</summary>
internal sealed class SparseRows(int width)
{
    private readonly float[] sums = new float[width];
    private readonly List<int> starts = [0];
    private readonly List<int> columns = [];
    private readonly List<float> values = [];

    /// <summary>A matrix of the same shape. Cells that become 0 or less are left out.</summary>
    /// <param name="valueOf">Is given a row, a column and the cell's value.</param>
    public static SparseMatrix Map(SparseMatrix matrix, Func<int, int, float, double> valueOf)
    {
        var (starts, count) = (new int[matrix.RowStarts.Length], 0);
        var (columns, values) = (new int[matrix.Columns.Length], new float[matrix.Columns.Length]);
        for (var row = 0; row < matrix.RowCount; row++)
        {
            for (var cell = matrix.RowStarts[row]; cell < matrix.RowStarts[row + 1]; cell++)
            {
                columns[count] = matrix.Columns[cell];
                values[count] = (float)valueOf(row, matrix.Columns[cell], matrix.Values[cell]);
                count += values[count] > 0 ? 1 : 0;
            }

            starts[row + 1] = count;
        }

        return new(starts, columns[..count], values[..count]);
    }

    /// <param name="value">Above 0.</param>
    public void Add(int column, float value)
    {
        if (sums[column] == 0)
        {
            columns.Add(column);
        }

        sums[column] += value;
    }

    public void EndRow()
    {
        for (var cell = starts[^1]; cell < columns.Count; cell++)
        {
            values.Add(sums[columns[cell]]);
            sums[columns[cell]] = 0;
        }

        starts.Add(columns.Count);
    }

    /// <summary>Ends the only row, and hands it over in place of keeping it.</summary>
    public (int[] Columns, float[] Values) TakeRow()
    {
        EndRow();
        (int[], float[]) row = ([.. columns], [.. values]);
        starts.RemoveAt(1);
        columns.Clear();
        values.Clear();
        return row;
    }

    public SparseMatrix ToMatrix() => new([.. starts], [.. columns], [.. values]);
}
