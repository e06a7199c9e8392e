using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Tables;

/// <summary>Splits CSV, TSV, fast_align's format and MUSE's into cells.</summary>
internal static class DelimitedText
{
    public const string FastAlign = "|||";

    public static IEnumerable<Row> Read(InputFile file)
    {
        var dialect = new TextDialect(file);
        var delimiter = dialect.Delimiter() ?? (file.Settings.MayBeTermList ? "\t" : throw NoColumns(file));
        var isOmegaT = IsOmegaT(file);
        var lines = file.ReadLines()
            .Where(line => (line.Number > 1 || Announced(line.Text) is null)
                && !(isOmegaT && line.Text.StartsWith('#')));
        return delimiter switch
        {
            "," or ";" => QuotedCells.Split(lines, delimiter[0], file).Select(Unguarded),
            "\t" or "|" when !isOmegaT && dialect.IsQuoted(delimiter[0]) =>
                QuotedCells.Split(lines, delimiter[0], file),
            " " => lines.Select(line => new Row(Words(line.Text), line.Number)),
            _ => lines.Select(line => new Row(line.Text.Split(delimiter), line.Number)),
        };
    }

    /// <summary>What separates the cells of most lines; null if nothing does.</summary>
    public static string? DelimiterOf(InputFile file) => new TextDialect(file).Delimiter();

    /// <summary>
    /// Whether it is an OmegaT glossary: source, target and comment, where # starts a line that is not data.
    /// </summary>
    public static bool IsOmegaT(InputFile file) => file.Extension == ".utf8"
        || (file.HeadText().Split('\n', 2)[0] is ['#', .. var comment] && comment.Contains("-*-")
            && comment.Contains("coding"));

    /// <summary>The delimiter that a line such as <c>sep=;</c> names for Excel; null for any other line.</summary>
    public static string? Announced(string line) =>
        line.Trim('"') is ['s', 'e', 'p', '=', var mark] ? $"{mark}" : null;

    public static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Without the apostrophes that kept a spreadsheet from running cells as formulas.</summary>
    private static Row Unguarded(Row row) => row with
    {
        Cells = Array.ConvertAll(row.Cells, cell => cell is ['\'', .. var text] && CsvWriter.NeedsGuard(cell)
            ? text
            : cell),
    };

    private static InputException NoColumns(InputFile file) => new(new(file.Name),
        "The lines have no columns that tabs, semicolons or commas separate.",
        "If each language has its own file, give --source-text and --target-text; otherwise give --delimiter.");
}
