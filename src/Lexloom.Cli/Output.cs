using System.IO.Compression;
using Lexloom.Formats;
using Lexloom.Formats.Tables;
using Lexloom.Storage;
using Spectre.Console;

namespace Lexloom.Cli;

/// <summary>Where a command's result goes, and in what format.</summary>
/// <param name="path">Null for standard output.</param>
internal sealed class Output(string? path, string format, Invocation invocation)
{
    /// <summary>How many items of a line or two a preview shows.</summary>
    public const int ShortItems = 100;

    /// <summary>The same for items of several lines.</summary>
    public const int LongItems = 25;

    private string? cut;

    public string? Path => path;

    public string Format => format;

    /// <summary>Whether a terminal gets a table because the user named no file and no format.</summary>
    public bool IsPreview { get; init; }

    public static bool IsGzip(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    public static string WithoutGzip(string path) => IsGzip(path) ? path[..^3] : path;

    /// <summary>In lower case with its dot, such as <c>.tsv</c> for <c>A.TSV.gz</c>.</summary>
    public static string ExtensionOf(string path) => System.IO.Path.GetExtension(WithoutGzip(path)).ToLowerInvariant();

    /// <summary>All the items, or the first of them in a preview, which should not flood the terminal.</summary>
    /// <param name="noun">What one item is, for <see cref="Conclude"/>.</param>
    public IEnumerable<T> Fit<T>(IEnumerable<T> items, string noun, int most = ShortItems)
    {
        if (!IsPreview)
        {
            return items;
        }

        // Every item is read, so that the summary covers all of the input.
        var total = 0L;
        var shown = items.Where(_ => ++total <= most).ToList();
        cut = total > most
            ? $"Showing {most:N0} of {Wording.Count(total, noun)}. For all, give -o FILE or --format table."
            : null;
        return shown;
    }

    /// <summary>Says what came of the run, and where the result is. Call it last.</summary>
    public void Conclude(string? outcome = null)
    {
        string?[] lines = path is null ? [outcome, cut] : [$"{outcome} Wrote {path}.".TrimStart()];
        invocation.Note(lines.OfType<string>());
    }

    public void Write(Action<Stream> write)
    {
        if (path is not null)
        {
            AtomicFile.Write(path, stream =>
            {
                using var packed = IsGzip(path) ? new GZipStream(stream, CompressionLevel.Optimal, true) : null;
                write(packed ?? stream);
            });
            return;
        }

        try
        {
            write(invocation.Terminal.Output);
            invocation.Terminal.Output.Flush();
        }
        catch (IOException error)
        {
            throw new InputException(new("standard output"), $"Writing failed: {error.Message.TrimEnd('.')}.",
                "Check that the disk has room.", error);
        }
    }

    public void Draw(Action<IAnsiConsole> draw) => Write(stream => invocation.Terminal.Draw(stream, draw));

    /// <summary>Writes rows under a header: as a table, CSV or XLSX, and in any other format as TSV.</summary>
    public void WriteRows(string[] header, IEnumerable<string[]> rows)
    {
        if (format == OutputOptions.Table)
        {
            var titles = header.Select(name => char.ToUpperInvariant(name[0]) + name[1..]);
            Draw(console => console.Write(Tables.Of(titles, rows)));
        }
        else
        {
            Write(stream => TableWriter.Write(stream, format, rows.Prepend(header), invocation.Warn));
        }
    }
}
