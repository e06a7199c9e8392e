using Lexloom.Formats.Documents;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats;

/// <summary>Reads the prose of plain text, Markdown, HTML, DOCX, ODT, PDF and subtitles, in reading order.</summary>
/// <remarks>For a document together with its translation, call <see cref="BitextFile.ReadAll"/>.</remarks>
public static class DocumentFile
{
    /// <summary>Each paragraph, heading, list item and table cell, on one line.</summary>
    /// <exception cref="InputException">The file is missing, damaged, scanned or protected by a password.</exception>
    public static IReadOnlyList<string> ReadParagraphs(string path, ReadOptions? options = null) =>
        [.. Read(path, options ?? new()).Blocks.Select(block => block.Text)];

    /// <summary>
    /// Each sentence, split by the rules of <see cref="ReadOptions.SourceLanguage"/> or of the language detected.
    /// </summary>
    /// <exception cref="InputException">The file is missing, damaged, scanned or protected by a password.</exception>
    public static IReadOnlyList<string> ReadSentences(string path, ReadOptions? options = null)
    {
        var document = Read(path, options ?? new());
        var language = options?.SourceLanguage
            ?? LanguageDetector.Detect(document.Blocks.Select(block => block.Text).ToList());
        return [.. document.Sentences(language ?? LanguageCode.Unknown).Select(found => found.Sentence.Text)];
    }

    private static Document Read(string path, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        return DocumentReader.Read(InputFiles.One(path, options.Settings), options.QuotesCode);
    }
}
