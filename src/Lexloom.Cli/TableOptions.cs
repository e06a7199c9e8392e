using System.CommandLine;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;

namespace Lexloom.Cli;

/// <summary>The options that settle how an ambiguous CSV, TSV or XLSX file is read.</summary>
internal sealed class TableOptions
{
    private readonly Option<string> columns = new("--columns")
    {
        Description = "What a table's columns hold, such as id,en,fr. Every row is then data. "
            + "[default: as its header says]",
        HelpName = "NAMES",
    };

    private readonly Option<int> skipRows =
        NumberOption.AtLeast(0, "--skip-rows", "N", "Pass over N rows at the top of a table.");

    private readonly Option<string> delimiter = new("--delimiter")
    {
        Description = "What separates a table's cells: tab, or a mark such as ';'. [default: detected]",
        HelpName = "MARK",
    };

    public IEnumerable<Symbol> Symbols => [columns, skipRows, delimiter];

    public bool IsGiven(Invocation invocation) =>
        (invocation.Value(columns) ?? invocation.Value(delimiter)) is not null || invocation.Value(skipRows) > 0;

    public InputSettings Apply(Invocation invocation, InputSettings settings)
    {
        var names = invocation.Value(columns)?.Split(',') ?? [];
        if (names.Length > 0 && !names.Any(name => Column.Parse(name, settings.Languages).Field == Field.Term))
        {
            throw new UsageException(
                $"None of {Wording.List(names)} names a language. Give --columns a list such as id,en,fr.");
        }

        return settings with
        {
            Columns = names,
            SkipRows = invocation.Value(skipRows),
            Delimiter = invocation.Value(delimiter) switch
            {
                "tab" or @"\t" => "\t",
                "" => throw new UsageException("--delimiter needs a mark, such as ';', or the word tab."),
                var mark => mark,
            },
        };
    }
}
