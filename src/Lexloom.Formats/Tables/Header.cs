namespace Lexloom.Formats.Tables;

/// <summary>Finds and reads the row that names a table's columns.</summary>
/// <remarks>The languages given are those that the table is expected in.</remarks>
internal static class Header
{
    private const int TitleRows = 10;

    // Whatever stands above a header must look like a title: narrower than the header, or set off by an empty row.
    public static Row? Find(List<Row> sample, IReadOnlyList<string> languages)
    {
        foreach (var (index, row) in sample.Take(TitleRows).Index())
        {
            var isSetOff = index == 0 || row.Line > sample[index - 1].Line + 1
                || sample[..index].All(above => above.Filled < row.Filled);
            if (isSetOff && row.Filled > 1 && IsHeader(Parse(row.Cells, languages), isFirstRow: index == 0))
            {
                return row;
            }
        }

        return null;
    }

    /// <summary>What each column holds, judged with the others.</summary>
    public static Column[] Parse(string[] header, IReadOnlyList<string> languages)
    {
        var columns = Array.ConvertAll(header, cell => Column.Parse(cell, languages));
        var terms = columns.Where(column => column.Field == Field.Term).ToList();
        var hasSource = terms.Any(column => column.Role == Role.Source);
        return [.. columns.Select((column, index) => column switch
        {
            { Field: Field.Id } when header[index].Trim().ToLowerInvariant() is "id"
                && index > 0 && (terms.Count == 1 || languages.Contains("id")) =>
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

    // "English, Anglais" is a term with its translation: a header names two different sides.
    private static bool IsHeader(Column[] columns, bool isFirstRow)
    {
        var sides = columns.Where(column => column.Field == Field.Term)
            .Select(column => (column.Role, column.Language));
        return sides.Distinct().Count() > 1
            || (isFirstRow && sides.Any() && columns.Any(column => column.Field is Field.NeverTranslated
                or Field.CaseSensitive or Field.Forbidden or Field.Definition));
    }
}
