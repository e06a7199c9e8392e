using System.CommandLine;

namespace Lexloom.Cli;

/// <summary><c>-o</c> and <c>--format</c>, and the rule that picks a format from them.</summary>
/// <param name="formats">The names that <c>--format</c> takes. The first is what a pipe gets.</param>
internal sealed class OutputOptions(params string[] formats)
{
    /// <summary>The format that a terminal gets, if the command has it.</summary>
    public const string Table = "table";

    private readonly Option<string> path = new("--output", "-o")
    {
        Description = "Write to this file" + (formats is [_] ? "." : ", in the format that its extension names."),
        HelpName = NamedFiles.File,
    };

    private readonly Option<string> format = new("--format")
    {
        Description = $"Write in this format: {string.Join(", ", formats)}."
            + (formats.Contains(Table) ? $" [default: {Table} on a terminal, {formats[0]} in a pipe]" : ""),
        HelpName = "NAME",
    };

    public IEnumerable<Symbol> Symbols => [path, format];

    /// <summary>For a result that <see cref="Output.WriteRows"/> writes, and in further formats of its own.</summary>
    public static OutputOptions ForRows(params string[] others) => new(["tsv", "csv", "xlsx", .. others, Table]);

    /// <summary>Whether the user named a file or a format.</summary>
    public bool IsGiven(Invocation invocation) => (invocation.Value(path) ?? invocation.Value(format)) is not null;

    /// <summary>Picks the format and checks that the file can be written. Call it before any long work.</summary>
    public Output Open(Invocation invocation)
    {
        var file = invocation.Value(path) is not "-" and var named ? named : null;
        var given = invocation.Value(format)?.ToLowerInvariant();
        if (given is not null && !formats.Contains(given))
        {
            throw new UsageException($"--format takes one of {string.Join(", ", formats)}, not '{given}'.");
        }

        if (file is null)
        {
            var isTerminal = invocation.Terminal.ShowsTables;
            var isPreview = given is null && isTerminal && formats.Contains(Table);
            return given is "xlsx" && isTerminal
                ? throw new UsageException("A workbook cannot be shown on a terminal. Name a file with -o.")
                : new(null, given ?? (isPreview ? Table : formats[0]), invocation) { IsPreview = isPreview };
        }

        // A project is added to and not overwritten, so it may be an input too.
        var name = given ?? FormatOf(file);
        if (name != ProjectOutput.Format)
        {
            invocation.Files.EnsureWritable(path, file);
        }

        return new(file, name, invocation);
    }

    // With one format there is nothing to pick, and .txt or .out name none.
    private string FormatOf(string file) => Output.ExtensionOf(file) switch
    {
        "" or ".txt" or ".out" => formats[0],
        _ when formats is [var only] => only,
        var extension when formats.Contains(extension[1..]) => extension[1..],
        var extension => throw new InputException(new(file), $"This command writes no {extension} files.",
            $"Change the extension, or give --format. The formats are {string.Join(", ", formats)}."),
    };
}
