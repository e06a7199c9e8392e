using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Storage;

namespace Lexloom.Formats;

/// <summary>Reads and writes glossaries, dictionaries and term lists.</summary>
public static class GlossaryFile
{
    /// <summary>Reads TBX, CSV, TSV, XLSX, a MUSE dictionary, Lexloom's JSON, or any file of pairs.</summary>
    /// <exception cref="InputException">The file is unusable, or lacks a language that was asked for.</exception>
    public static Glossary Read(string path, ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new();
        var reader = PairReader.Open([path], options, options.Settings with { MayBeTermList = true });
        var glossary = GlossaryBuilder.Build(reader, new(cancellationToken: cancellationToken));
        options.Summarize(reader);
        return glossary;
    }

    /// <summary>Writes a file that appears whole or not at all.</summary>
    /// <param name="format">Null for the one that the extension names: .tbx, .tsv, .csv, .xlsx or .json.</param>
    /// <param name="onWarning">Told of whatever the format could not hold, in a sentence that is fit to show.</param>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(Glossary glossary, string path, GlossaryFormat? format = null,
        Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(glossary);
        ArgumentException.ThrowIfNullOrEmpty(path);
        var extension = Path.GetExtension(path).ToLowerInvariant();
        var chosen = format ?? (extension is ".tbx" or ".tsv" or ".csv" or ".xlsx" or ".json"
            ? Enum.Parse<GlossaryFormat>(extension[1..], ignoreCase: true)
            : throw new ArgumentException($"The extension '{extension}' names no format, so one must be given.",
                nameof(format)));
        AtomicFile.Write(path, stream => Write(glossary, stream, chosen, extension, onWarning));
    }

    /// <summary>Writes to a stream, and leaves it open.</summary>
    /// <param name="onWarning">Told of whatever the format could not hold, in a sentence that is fit to show.</param>
    public static void Write(Glossary glossary, Stream stream, GlossaryFormat format, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(glossary);
        ArgumentNullException.ThrowIfNull(stream);
        Write(glossary, stream, format, "", onWarning);
    }

    private static void Write(Glossary glossary, Stream stream, GlossaryFormat format, string extension,
        Action<string>? warn) =>
        GlossaryFormats.Write(glossary, format,
            new(stream, extension, GlossaryRows.IsRanked(glossary), warn ?? (_ => { })));
}
