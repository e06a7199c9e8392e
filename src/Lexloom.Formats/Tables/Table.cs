using System.Globalization;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Tables;

/// <summary>The rows of a text table or a sheet, and what its columns mean.</summary>
internal sealed class Table
{
    private const int Sample = 50;

    private readonly InputFile file;
    private readonly IEnumerable<Row> rows;
    private readonly int headerLine;
    private readonly int width;
    private readonly int unnamedColumns;

    /// <param name="delimiter">Null for a sheet, or for text with one column.</param>
    private Table(InputFile file, IEnumerable<Row> all, string? delimiter = null)
    {
        this.file = file;
        Format = Archive.IsZip(file) ? "XLSX" : FormatOf(delimiter);
        rows = all.Where(row => row.Line > file.Settings.SkipRows && !row.IsEmpty && !IsFence(row));
        var sample = rows.Take(Sample).ToList();
        IsEmpty = sample.Count == 0;
        width = IsEmpty ? 0 : sample.CountBy(row => row.Cells.Length).MaxBy(size => (size.Value, -size.Key)).Key;
        var languages = file.Settings.Languages;
        if (file.Settings.Columns.Count > 0)
        {
            (Columns, HasHeader, width) = (Header.Parse([.. file.Settings.Columns], languages), true, int.MaxValue);
        }
        else if (!Archive.IsZip(file) && DelimitedText.IsOmegaT(file))
        {
            (Columns, width) = (Header.Parse(["source", "target", "note"], languages), 3);
        }
        else if (delimiter != " " && Header.Find(sample, languages) is { } header)
        {
            (Columns, HasHeader, headerLine) = (Header.Parse(header.Cells, languages), true, header.Line);
            UnknownHeaders = [.. Columns.Select((column, index) => column.Field == Field.Unknown ? header[index] : "")
                .Where(name => name.Length > 0)];
            width = Math.Max(width, header.Cells.Length);
        }
        else
        {
            var isHeadedList = !IsEmpty && sample.TrueForAll(row => row.Filled == 1) && HeadsTermList(sample[0][0]);
            headerLine = isHeadedList ? sample[0].Line : 0;
            var texts = ColumnsWithText(sample);
            unnamedColumns = texts.Count(column => column < width);
            Columns = texts is [var first, var second, ..] ? TwoSides(first, second) : TwoSides(0, 1);
        }
    }

    public Column[] Columns { get; }

    public string Format { get; }

    /// <summary>The headers of the columns that are not read.</summary>
    public IReadOnlyList<string> UnknownHeaders { get; } = [];

    public bool HasHeader { get; }

    public bool IsEmpty { get; }

    /// <summary>
    /// The tables of a file: one for text, and for a workbook every sheet with a header, or else the first.
    /// </summary>
    public static List<Table> Open(InputFile file)
    {
        if (!Archive.IsZip(file))
        {
            return [new(file, DelimitedText.Read(file), DelimitedText.DelimiterOf(file))];
        }

        var sheets = XlsxReader.Sheets(file).Select(sheet => (sheet.Name, Table: new Table(file, sheet.Rows)))
            .Where(sheet => !sheet.Table.IsEmpty).ToList();
        var chosen = sheets.Where(sheet => sheet.Table.HasHeader).ToList() is [_, ..] headed
            ? headed
            : [.. sheets.Take(1)];
        if (chosen.Count < sheets.Count)
        {
            file.Warn(0, "Sheets with no header of languages were passed over: "
                + $"{Wording.List(sheets.Except(chosen).Select(sheet => sheet.Name))}.");
        }

        return chosen.Count > 0 ? [.. chosen.Select(sheet => sheet.Table)] : throw TextFile.Empty(file);
    }

    /// <summary>The column that gives each row's language for a side; -1 if there is none.</summary>
    public int LanguageColumn(Role role) => Array.FindIndex(Columns, column =>
        column.Field == Field.Language && (column.Role == Role.Source ? Role.Source : Role.Target) == role);

    /// <summary>The rows under the header that are not empty.</summary>
    public IEnumerable<Row> Rows()
    {
        if (unnamedColumns > 2)
        {
            file.Warn(0, $"No header names the languages of the {unnamedColumns} columns, so the first two with text "
                + "were read. To read others, name them all, as in --columns id,en,fr.");
        }

        var isText = !Archive.IsZip(file);
        foreach (var row in rows.Where(row => row.Line > headerLine))
        {
            if (isText && row.Cells.Length > Math.Max(2, width) && !new Row(row.Cells[Math.Max(2, width)..], 0).IsEmpty)
            {
                file.Warn(row.Line, "This row, and perhaps later ones, has more cells than the others. "
                    + "If a text holds the separator, put it in double quotes.");
            }

            yield return row;
        }
    }

    private static string FormatOf(string? delimiter) => delimiter switch
    {
        null => "term list",
        "\t" => "TSV",
        " " => "MUSE",
        DelimitedText.FastAlign => "fast_align",
        _ => "CSV",
    };

    private static List<int> ColumnsWithText(List<Row> sample)
    {
        var data = sample.FindAll(row => row.Filled > 1);
        return [.. Enumerable.Range(0, data.Select(row => row.Cells.Length).DefaultIfEmpty().Max())
            .Where(column => data.Exists(row => row[column].Length > 0 && !IsNumber(row[column])))];
    }

    private static Column[] TwoSides(int source, int target)
    {
        Column[] columns = [.. Enumerable.Repeat(new Column(Field.Unknown), target + 1)];
        columns[source] = new(Field.Term, Role.Source);
        columns[target] = new(Field.Term, Role.Target);
        return columns;
    }

    // A table that was copied from Markdown may bring the lines around it along.
    private static bool IsFence(Row row) => row[0] is "```" or "```csv" or "```tsv" && row.Filled == 1;

    private static bool IsNumber(string cell) => double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number);

    // Words such as "string" or "English" could be the first term just as well.
    private bool HeadsTermList(string cell) => cell.ToLowerInvariant() is "term" or "terms" or "source term"
        || file.Settings.Languages.Contains(cell);
}
