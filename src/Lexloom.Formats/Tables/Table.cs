using System.Globalization;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Tables;

/// <param name="Line">The line of a text file, or the row of a sheet, counted from 1.</param>
internal readonly record struct Row(string[] Cells, int Line)
{
    /// <summary>The trimmed cell; empty if the row does not reach so far.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column].Trim() : "";

    public int Filled => Cells.Count(cell => !string.IsNullOrWhiteSpace(cell));

    public bool IsEmpty => Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);
}

/// <summary>The rows of a text table or a sheet, and what its columns mean.</summary>
internal sealed class Table
{
    private const int Sample = 50;
    private const int TitleRows = 10;

    private readonly InputFile file;
    private readonly IEnumerable<Row> rows;
    private readonly int headerLine;
    private readonly int width;
    private readonly int unnamedColumns;

    /// <param name="delimiter">Null for a sheet, or for text with one column.</param>
    private Table(InputFile file, IEnumerable<Row> all, string? delimiter = null)
    {
        this.file = file;
        Format = Archive.IsZip(file) ? "XLSX" : delimiter switch
        {
            null => "term list",
            "\t" => "TSV",
            " " => "MUSE",
            DelimitedText.FastAlign => "fast_align",
            _ => "CSV",
        };
        rows = all.Where(row => row.Line > file.Settings.SkipRows && !row.IsEmpty);
        var sample = rows.Take(Sample).ToList();
        IsEmpty = sample.Count == 0;
        width = IsEmpty ? 0 : sample.CountBy(row => row.Cells.Length).MaxBy(size => (size.Value, -size.Key)).Key;
        if (file.Settings.Columns.Count > 0)
        {
            (Columns, HasHeader, width) = (Parse([.. file.Settings.Columns]), true, int.MaxValue);
            return;
        }

        if (!Archive.IsZip(file) && DelimitedText.IsOmegaT(file))
        {
            (Columns, width) = (Parse(["source", "target", "note"]), 3);
            return;
        }

        if (delimiter != " " && FindHeader(sample) is { } header)
        {
            UnknownHeaders = [.. Parse(header.Cells)
                .Select((column, index) => column.Field == Field.Unknown ? header[index] : "")
                .Where(name => name.Length > 0)];
            (Columns, HasHeader, headerLine) = (Parse(header.Cells), true, header.Line);
            width = Math.Max(width, header.Cells.Length);
            return;
        }

        if (!IsEmpty && sample.TrueForAll(row => row.Filled == 1) && HeadsTermList(sample[0][0]))
        {
            headerLine = sample[0].Line;
        }

        var data = sample.Where(row => row.Filled > 1).ToList();
        var texts = Enumerable.Range(0, data.Select(row => row.Cells.Length).DefaultIfEmpty().Max())
            .Where(column => data.Any(row => row[column].Length > 0 && !IsNumber(row[column]))).ToList();
        var (source, target) = texts is [var first, var second, ..] ? (first, second) : (0, 1);
        unnamedColumns = texts.Count(column => column < width);
        Columns = [.. Enumerable.Range(0, target + 1).Select(column => column == source ? new(Field.Term, Role.Source)
            : column == target ? new(Field.Term, Role.Target) : new Column(Field.Unknown))];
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

    private static bool IsNumber(string cell) => double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number);

    // Words such as "string" or "English" could be the first term just as well.
    private bool HeadsTermList(string cell) => cell.ToLowerInvariant() is "term" or "terms" or "source term"
        || file.Settings.Languages.Contains(cell);

    // Whatever stands above a header must look like a title: narrower than the header, or set off by an empty row.
    private Row? FindHeader(List<Row> sample)
    {
        foreach (var (index, row) in sample.Take(TitleRows).Index())
        {
            var isSetOff = index == 0 || row.Line > sample[index - 1].Line + 1
                || sample[..index].All(above => above.Filled < row.Filled);
            if (isSetOff && row.Filled > 1 && IsHeader(Parse(row.Cells), index == 0))
            {
                return row;
            }
        }

        return null;
    }

    // "English, Anglais" is a term with its translation: a header names two different sides.
    private static bool IsHeader(Column[] columns, bool isFirstRow)
    {
        var sides = columns.Where(column => column.Field == Field.Term)
            .Select(column => (column.Role, column.Language));
        return sides.Distinct().Count() > 1
            || (isFirstRow && sides.Any() && columns.Any(column => column.Field is Field.NeverTranslated
                or Field.CaseSensitive or Field.Forbidden or Field.Definition));
    }

    private Column[] Parse(string[] header)
    {
        var columns = Array.ConvertAll(header, cell => Column.Parse(cell, file.Settings.Languages));
        var terms = columns.Where(column => column.Field == Field.Term).ToList();
        var hasSource = terms.Any(column => column.Role == Role.Source);
        return [.. columns.Select((column, index) => column switch
        {
            { Field: Field.Id } when header[index].Trim().ToLowerInvariant() is "id"
                && index > 0 && (terms.Count == 1 || file.Settings.Languages.Contains("id")) =>
                    new(Field.Term, Language: "id"),

            // With no other column for the text, "Source language" heads it.
            { Field: Field.Language, HasSide: true } when terms.Count == 0 => column with { Field = Field.Term },

            // Beside two languages, "Source" is where a term was found, and "Text" is anything.
            { Field: Field.Term, Language: null } when terms.Count(term => term.Language is not null) > 1
                && index > Array.FindIndex(columns, other => other.Language is not null) => new(Field.Unknown),
            { Field: Field.Term, HasSide: false } when hasSource => new(Field.Unknown),
            { Field: Field.Term, HasSide: false } => column with { Role = Role.Source },
            _ => column,
        })];
    }
}
