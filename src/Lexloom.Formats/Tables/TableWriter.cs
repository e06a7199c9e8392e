namespace Lexloom.Formats.Tables;

/// <summary>Writes a header and its rows as TSV, or for a spreadsheet as CSV or XLSX.</summary>
internal static class TableWriter
{
    public static void Write(Stream stream, string format, IEnumerable<string?[]> rows, Action<string> warn)
    {
        if (format == "xlsx")
        {
            XlsxWriter.Write(stream, rows, warn);
        }
        else if (format == "csv")
        {
            CsvWriter.WriteForSpreadsheet(stream, rows);
        }
        else
        {
            using var tsv = new TsvWriter(stream);
            foreach (var row in rows)
            {
                tsv.Row(row);
            }
        }
    }
}
