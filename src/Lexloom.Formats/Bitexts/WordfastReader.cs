using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads a Wordfast translation memory: tab-separated, with languages and texts in columns 4 to 7.</summary>
internal static partial class WordfastReader
{
    private const int SourceColumn = 4;

    public static bool Recognizes(InputFile file) => HeaderLine().IsMatch(file.HeadText());

    public static IEnumerable<Unit> Read(InputFile file)
    {
        var languages = new LanguageCache();
        foreach (var row in Rows(file).Where(row => !row.IsEmpty))
        {
            if (row[0].StartsWith('%'))
            {
                EnsureUsualOrder(row, file);
                continue;
            }

            var place = new Place(file.Name, row.Line);
            yield return row.Cells is [var date, _, _, var from, var source, var to, var target, ..]
                ? new(place, new(languages[from], Clean(source)), new(languages[to], Clean(target)))
                {
                    Fault = date.StartsWith("xx", StringComparison.Ordinal) ? "being marked for deletion" : null,
                }
                : new(place) { Fault = "having too few columns" };
        }
    }

    // Only its place says what a column holds. The header has the program's name above the source text.
    private static void EnsureUsualOrder(Row header, InputFile file)
    {
        var column = Array.FindIndex(header.Cells,
            cell => cell.StartsWith("%Wordfast", StringComparison.OrdinalIgnoreCase));
        if (column >= 0 && (column != SourceColumn
            || NoLanguage().IsMatch(header[column - 1]) || NoLanguage().IsMatch(header[column + 1])))
        {
            throw new InputException(new(file.Name, header.Line),
                "The columns of this Wordfast memory have been moved: the fifth should be headed '%Wordfast', "
                    + "between the two languages.",
                "Put them in the order date, user, counter, source language, source, target language, target.");
        }
    }

    // People clean these memories in a spreadsheet, which may add a title, quote cells and change the delimiter.
    private static IEnumerable<Row> Rows(InputFile file)
    {
        var header = HeaderLine().Match(file.HeadText());
        var lines = file.ReadLines().SkipWhile(line => !HeaderLine().IsMatch(line.Text));
        var delimiter = header.Groups["delimiter"].Value[0];
        if (delimiter != '\t' || header.Groups["quote"].Success)
        {
            return QuotedCells.Split(lines, delimiter, file);
        }

        // Wordfast quotes nothing, so only doubled quotes show that a spreadsheet has wrapped a cell.
        return lines.Select(line => new Row(
            Array.ConvertAll(line.Text.Split('\t'), cell => cell.Contains("\"\"") ? QuotedCells.Unwrap(cell) : cell),
            line.Number));
    }

    // &'92; is a byte of Windows-1252, and &tA; stands for a formatting tag.
    private static string Clean(string text) => Escape().Replace(text, match => match.Groups["hex"].Success
        ? TextEncodings.CodePage(1252).GetString(Convert.FromHexString(match.Groups["hex"].Value))
        : "");

    [GeneratedRegex("""^(?<quote>")?%(.*(?<delimiter>[\t;,])"?%Wordfast|Wordfast.*(?<delimiter>[\t;,])"?%)""",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex HeaderLine();

    // The date, the users, the count of units and the licence.
    [GeneratedRegex(@"^%(\d|User|TU=|-)", RegexOptions.IgnoreCase)]
    private static partial Regex NoLanguage();

    [GeneratedRegex("&'(?<hex>[0-9A-Fa-f]{2});|&t[^;&\\s]{1,2};")]
    private static partial Regex Escape();
}
