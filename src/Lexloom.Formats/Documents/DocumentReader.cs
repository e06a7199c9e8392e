using Lexloom.Formats.Documents.Pdf;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Documents;

/// <summary>Reads the prose of a file, in whichever document format it is.</summary>
internal static class DocumentReader
{
    public const string Formats = "text, Markdown, HTML, DOCX, ODT, PDF or subtitles";

    /// <summary>Whether the file's name, or the start of a file that has no telling name, is a document's.</summary>
    public static bool IsDocument(InputFile file) => ReaderOf(file) is not null;

    /// <summary>Any file that is in no other format is read as plain text.</summary>
    /// <param name="quotesCode">Whether code inside a sentence gets backticks, which keep it out of terms.</param>
    public static Document Read(InputFile file, bool quotesCode = false)
    {
        var prose = new Prose(quotesCode);
        (ReaderOf(file) ?? PlainText.Read)(file, prose);
        return new(file.Name, prose.Blocks);
    }

    /// <summary>Reads a text that has one sentence on each line, and keeps each as it is.</summary>
    public static Document ReadSplit(InputFile file) => IsDocument(file) && !IsPlainText(file)
        ? throw new InputException(new(file.Name), "This is not plain text, so it has no sentence on each line.",
            "Leave out --one-per-line, and write another format than beads.")
        : new(file.Name, [.. file.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line.Text))
            .Select(line => new Block(line.Text.Trim(), IsHeading: false, line.Number))])
        { IsSplit = true };

    public static bool IsPlainText(InputFile file) => file.Extension is ".txt" or ".text";

    public static InputException HasPassword(InputFile file, Exception? inner = null) => new(new(file.Name),
        "The document is protected by a password.", "Open it, and save a copy without the password.", inner);

    private static Action<InputFile, Prose>? ReaderOf(InputFile file) => file.Extension switch
    {
        _ when IsPlainText(file) => PlainText.Read,
        ".md" or ".markdown" or ".mdx" => Html.ReadMarkdown,
        ".html" or ".htm" or ".xhtml" => Html.Read,
        ".srt" or ".vtt" => Subtitles.Read,
        ".pdf" => PdfText.Read,
        ".docx" or ".docm" or ".dotx" or ".odt" or ".ott" or ".doc" or ".rtf" => ReadWordProcessorFile,
        _ when file.WasFound => null,
        _ when file.Head.StartsWith("%PDF-"u8) => PdfText.Read,
        _ when Archive.IsZip(file) =>
            Holds(file, "word/document.xml") || file.Head.IndexOf("opendocument.text"u8) >= 0
                ? ReadWordProcessorFile
                : null,
        _ => StartsAsHtml(file.HeadText().TrimStart()) ? Html.Read : null,
    };

    private static bool StartsAsHtml(string head) =>
        head.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase)
        || head.StartsWith("<html", StringComparison.OrdinalIgnoreCase);

    private static void ReadWordProcessorFile(InputFile file, Prose prose)
    {
        if (!Archive.IsZip(file))
        {
            // Word stores an encrypted DOCX in the container of its old format.
            throw file.Head.IsEmpty ? TextFile.Empty(file)
                : file.ReadAllBytes().AsSpan().IndexOf("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0"u8) >= 0 ? HasPassword(file)
                : new(new(file.Name), "This is an older Word or RTF file, or a damaged one.",
                    "Open it in a word processor and save it as DOCX.");
        }

        if (Holds(file, "mimetype"))
        {
            Odt.Read(file, prose);
        }
        else
        {
            Docx.Read(file, prose);
        }
    }

    private static bool Holds(InputFile file, string member) =>
        Archive.Members(file).Exists(one => one.Name == $"{file.Name}/{member}");
}
