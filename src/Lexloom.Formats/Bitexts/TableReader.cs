using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads pairs from the rows of CSV, TSV or XLSX.</summary>
internal static class TableReader
{
    public static IEnumerable<Unit> Read(InputFile file, IEnumerable<Table> tables)
    {
        var languages = new LanguageCache();
        foreach (var table in tables)
        {
            var id = Array.FindIndex(table.Columns, column => column.Field == Field.Id);
            var sides = table.Columns.Index()
                .Where(column => column.Item.Field == Field.Term)
                .DistinctBy(column => (column.Item.Role, column.Item.Language))
                .OrderBy(column => column.Item.Role != Role.Source)
                .Select(column => (Text: column.Index, column.Item.Language,
                    Label: table.LanguageColumn(column.Item.Role)))
                .ToArray();
            foreach (var row in table.Rows())
            {
                var unit = new Unit(new(file.Name, row.Line) { Id = id < 0 ? null : row[id] }, new Side[sides.Length]);
                for (var i = 0; i < sides.Length; i++)
                {
                    unit.Sides[i] = new(sides[i].Language ?? languages[row[sides[i].Label]], row[sides[i].Text]);
                }

                yield return unit;
            }
        }
    }
}
