using Lexloom.Formats;
using Lexloom.Storage;
using Spectre.Console;

namespace Lexloom.Cli;

/// <summary>Where a command's result goes, and in what format.</summary>
/// <param name="path">Null for standard output.</param>
internal sealed class Output(string? path, string format, Terminal terminal)
{
    public string? Path => path;

    public string Format => format;

    public void Write(Action<Stream> write)
    {
        if (path is not null)
        {
            AtomicFile.Write(path, write);
            return;
        }

        try
        {
            write(terminal.Output);
            terminal.Output.Flush();
        }
        catch (IOException error)
        {
            throw new InputException(new("standard output"), $"Writing failed: {error.Message.TrimEnd('.')}.",
                "Check that the disk has room.", error);
        }
    }

    public void Draw(Action<IAnsiConsole> draw) => Write(stream => terminal.Draw(stream, draw));

    /// <summary>Writes rows under a header: drawn if the format is <c>table</c>, and otherwise as TSV.</summary>
    public void WriteRows(string[] header, IEnumerable<string[]> rows)
    {
        if (format == OutputOptions.Table)
        {
            Draw(console => console.Write(Tables.Of(header, rows)));
            return;
        }

        Write(stream =>
        {
            using var tsv = new TsvWriter(stream);
            foreach (var row in rows.Prepend(header))
            {
                tsv.Row(row);
            }
        });
    }
}
