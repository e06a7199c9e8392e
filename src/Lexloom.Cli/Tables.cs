using Spectre.Console;

namespace Lexloom.Cli;

/// <summary>The one look of every table.</summary>
internal static class Tables
{
    public static Table Empty(params IEnumerable<string> header) => new Table()
        .Border(TableBorder.SimpleHeavy)
        .AddColumns([.. header.Select(name => new TableColumn(Cell(name, new Style(decoration: Decoration.Bold))))]);

    public static Table Of(IEnumerable<string> header, IEnumerable<string[]> rows)
    {
        var table = Empty(header);
        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => Cell(cell)));
        }

        return table;
    }

    /// <summary>A user's text as a cell: brackets in it are not markup, and control characters do nothing.</summary>
    public static Spectre.Console.Text Cell(string text, Style? style = null) => new(Terminal.Printable(text), style);
}
