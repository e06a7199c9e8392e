using Lexloom.Storage;

namespace Lexloom.Statistics;

/// <summary>A matrix that stores only its cells that are not zero, row after row.</summary>
/// <param name="RowStarts">Where each row begins in the other two arrays, then where the last one ends.</param>
internal sealed record SparseMatrix(int[] RowStarts, int[] Columns, float[] Values)
{
    public int RowCount => RowStarts.Length - 1;

    /// <summary>How many cells are stored. The arrays may have room for more.</summary>
    public int Size => RowStarts[^1];

    public ReadOnlySpan<int> ColumnsOf(int row) => Columns.AsSpan(RowStarts[row]..RowStarts[row + 1]);

    public ReadOnlySpan<float> ValuesOf(int row) => Values.AsSpan(RowStarts[row]..RowStarts[row + 1]);

    /// <summary>A row for a query, which cannot take spans.</summary>
    public IEnumerable<(int Column, float Value)> CellsOf(int row) => Enumerable
        .Range(RowStarts[row], RowStarts[row + 1] - RowStarts[row]).Select(cell => (Columns[cell], Values[cell]));

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(RowStarts);
        writer.WriteArray(Columns[..Size]);
        writer.WriteArray(Values[..Size]);
    }

    public static SparseMatrix Read(BinaryReader reader) =>
        new(reader.ReadArray<int>(), reader.ReadArray<int>(), reader.ReadArray<float>());
}
