using System.Buffers;
using System.Text;

namespace Lexloom.Formats.Tables;

/// <summary>Writes RFC 4180 CSV in UTF-8.</summary>
internal static class CsvWriter
{
    // Semicolons and tabs too, since readers guess the delimiter.
    private static readonly SearchValues<char> Special = SearchValues.Create("\",;\t\r\n|");

    /// <summary>For a program to read: the text is exact.</summary>
    public static void Write(Stream stream, IEnumerable<string?[]> rows, char delimiter = ',')
    {
        using var writer = TsvWriter.Open(stream);
        foreach (var row in rows)
        {
            writer.WriteLine(string.Join(delimiter, row.Select(cell => Quote(cell ?? ""))));
        }
    }

    /// <summary>
    /// For a spreadsheet: a byte-order mark, without which Excel garbles accents, and no live formulas.
    /// </summary>
    public static void WriteForSpreadsheet(Stream stream, IEnumerable<string?[]> rows)
    {
        stream.Write(Encoding.UTF8.Preamble);
        Write(stream, rows.Select(row => Array.ConvertAll(row, cell => NeedsGuard(cell) ? $"'{cell}" : cell)));
    }

    /// <summary>
    /// Whether a spreadsheet would run the text. Apostrophes are looked past, so the guard can be undone.
    /// </summary>
    public static bool NeedsGuard(ReadOnlySpan<char> cell) =>
        cell.TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@', ..];

    private static string Quote(string cell) =>
        cell.AsSpan().ContainsAny(Special) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
}
