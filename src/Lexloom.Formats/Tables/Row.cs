namespace Lexloom.Formats.Tables;

/// <summary>The cells of one row of a table.</summary>
/// <param name="Line">The line of a text file, or the row of a sheet, counted from 1.</param>
internal readonly record struct Row(string[] Cells, int Line)
{
    /// <summary>The trimmed cell; empty if the row does not reach so far.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column].Trim() : "";

    public int Filled => Cells.Count(cell => !string.IsNullOrWhiteSpace(cell));

    public bool IsEmpty => Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);
}
