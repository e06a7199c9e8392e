using Lexloom.Corpora;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Documents.Pairing;
using Lexloom.Formats.Inputs;
using Lexloom.Storage;

namespace Lexloom.Formats;

/// <summary>Reads translated pairs from files of any format that Lexloom knows, and writes them as TMX.</summary>
public static class BitextFile
{
    /// <summary>Reads a file, an archive or a folder that has, or is asked for, one target language.</summary>
    /// <exception cref="InputException">
    /// The input is unusable, lacks a language, or has several to choose from.
    /// </exception>
    public static Bitext Read(string path, ReadOptions? options = null,
        CancellationToken cancellationToken = default) =>
        ReadAll([path], options, cancellationToken) switch
        {
            [var only] => only,
            var all => throw new InputException(new(path),
                $"It has several target languages: {string.Join(", ", all.Select(bitext => bitext.TargetLanguage))}.",
                $"Choose one with {nameof(ReadOptions.TargetLanguages)}, or call {nameof(ReadAll)}."),
        };

    /// <summary>Reads several inputs together, and gives a bitext for each target language.</summary>
    /// <remarks>
    /// Files that hold one language each, such as resx or line-parallel text, are paired by their names. Documents are
    /// paired by name or content, and their sentences are aligned.
    /// </remarks>
    /// <exception cref="InputException">An input is unusable, or none has a language that was asked for.</exception>
    public static IReadOnlyList<Bitext> ReadAll(IEnumerable<string> paths, ReadOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(paths);
        options ??= new();
        var job = new Job(cancellationToken: cancellationToken);
        var reader = Open([.. paths], options, job);
        var bitexts = reader.ReadAll(job);
        options.Summarize(reader);
        return bitexts;
    }

    /// <summary>Writes TMX 1.4, in a file that appears whole or not at all.</summary>
    /// <param name="onWarning">Told if a text had characters that XML cannot hold.</param>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WriteTmx(Bitext bitext, string path, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(bitext);
        ArgumentException.ThrowIfNullOrEmpty(path);
        AtomicFile.Write(path, stream => TmxWriter.Write(stream, bitext.SourceLanguage,
            bitext.Pairs.Select(pair => (pair, bitext.TargetLanguage)), onWarning ?? (_ => { })));
    }

    /// <summary>Finds the files and their languages, and aligns any documents among them.</summary>
    internal static PairReader Open(IReadOnlyList<string> paths, ReadOptions options, Job job)
    {
        var files = InputFiles.Expand(paths, options.Settings);
        return DocumentSources.Among(files) is { Count: > 0 } documents
            ? DocumentSources.Open(paths, files, documents, options, job)
            : PairReader.Open(paths, files, options);
    }
}
