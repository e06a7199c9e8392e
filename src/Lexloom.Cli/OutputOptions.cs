using System.CommandLine;
using Lexloom.Storage;

namespace Lexloom.Cli;

/// <summary><c>-o</c> and <c>--format</c>, and the rule that picks a format from them.</summary>
/// <param name="formats">The names that <c>--format</c> takes. The first is what a pipe gets.</param>
internal sealed class OutputOptions(params string[] formats)
{
    /// <summary>The format that a terminal gets, if the command has it.</summary>
    public const string Table = "table";

    private readonly Option<string> path = new("--output", "-o")
    {
        Description = "Write to this file, in the format that its extension names.",
        HelpName = "FILE",
    };

    private readonly Option<string> format = new("--format")
    {
        Description = $"Write in this format: {string.Join(", ", formats)}.",
        HelpName = "NAME",
    };

    public IEnumerable<Symbol> Symbols => [path, format];

    /// <summary>Whether the user named a file or a format.</summary>
    public bool IsGiven(Invocation invocation) => (invocation.Value(path) ?? invocation.Value(format)) is not null;

    /// <summary>Picks the format and checks that the file can be written. Call it before any long work.</summary>
    public Output Open(Invocation invocation)
    {
        var file = invocation.Value(path) is not "-" and var named ? named : null;
        if (file is "")
        {
            throw new UsageException("--output needs the name of a file.");
        }

        var name = invocation.Value(format)?.ToLowerInvariant() ?? (file is null
            ? invocation.Terminal.ShowsTables && formats.Contains(Table) ? Table : formats[0]
            : FormatOf(file));
        if (!formats.Contains(name))
        {
            throw new UsageException(
                $"There is no format '{name}' here. Give --format one of: {string.Join(", ", formats)}.");
        }

        if (file is not null)
        {
            AtomicFile.EnsureWritable(file);
        }

        return new(file, name, invocation.Terminal);
    }

    // With one format there is nothing to pick, and .txt or .out name none.
    private string FormatOf(string file) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        "" or ".txt" or ".out" => formats[0],
        _ when formats.Count(name => name != Table) == 1 => formats[0],
        var extension => extension[1..],
    };
}
