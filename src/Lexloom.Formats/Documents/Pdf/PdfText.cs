using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace Lexloom.Formats.Documents.Pdf;

/// <summary>Reads a PDF, which holds only letters and their places: lines and paragraphs have to be inferred.</summary>
internal static partial class PdfText
{
    private const string RunOcr = "Run OCR on it (with OCRmyPDF, for one), or give the document it was made from.";

    public static void Read(InputFile file, Prose prose)
    {
        var pages = Pages(file);
        var all = pages.SelectMany(page => page).ToArray();
        var bodySize = all.AggregateBy(line => Math.Round(line.Size), 0, (letters, line) => letters + line.Text.Length)
            .MaxBy(size => size.Value).Key;

        // A letter or a screenplay may be all in a typewriter font.
        var isTyped = all.Sum(line => line.IsCode ? line.Text.Length : -4 * line.Text.Length) > 0;
        var furniture = Furniture.Find(pages, bodySize);
        var lines = pages
            .SelectMany(page => Columns.InReadingOrder(page.FindAll(line => !furniture.Contains(line))))
            .Where(line => !Leaders().IsMatch(line.Text))
            .Select(line => isTyped ? line with { IsCode = false, Text = Unmarked(line.Text) } : line)
            .Where(line => line.Text.Length > 0)
            .ToArray();
        var joiner = new LineJoiner([.. lines.Select(line => Unmarked(line.Text))]);
        foreach (var paragraph in Paragraphs.Of(lines).Where(paragraph => !paragraph.TrueForAll(line => line.IsCode)))
        {
            var isHeading = paragraph.Count <= 3 && !LineJoiner.EndsSentence(paragraph[^1].Text)
                && (paragraph[0].Size > 1.12 * bodySize || paragraph.TrueForAll(line => line.IsBold));
            foreach (var (index, line) in paragraph.Index())
            {
                var text = index + 1 < paragraph.Count ? RunOn(joiner, line.Text, paragraph[index + 1].Text)
                    : line.Text;
                text = index == 0 && !isHeading ? ItemMark().Replace(text, "") : text;
                foreach (var (piece, part) in text.Split(Fragment.CodeMark).Index())
                {
                    prose.Append(part, isCode: piece % 2 == 1);
                }
            }

            prose.End(isHeading);
        }
    }

    // A hyphen in code is never the typesetter's, and a long name is broken after a sign.
    private static string RunOn(LineJoiner joiner, string line, string next) =>
        line is [.., '-' or '/', Fragment.CodeMark]
            || (line is [.., '.' or '_' or '@', Fragment.CodeMark] && next[0] == Fragment.CodeMark)
            ? line
            : joiner.RunOn(line, next);

    private static string Unmarked(string text) => text.Replace($"{Fragment.CodeMark}", "", StringComparison.Ordinal);

    private static List<List<Fragment>> Pages(InputFile file)
    {
        var (pages, pictures) = (new List<List<Fragment>>(), 0);
        using var stream = file.Head.IsEmpty ? throw TextFile.Empty(file) : file.OpenSeekable();
        try
        {
            using var pdf = PdfDocument.Open(stream, new() { SkipMissingFonts = true });
            foreach (var page in pdf.GetPages())
            {
                pages.Add(PageLines.Of(page));

                // A scanner may stamp a page number or its own name on the picture.
                pictures += page.Letters.Count < 50 && page.NumberOfImages > 0 ? 1 : 0;
            }
        }
        catch (PdfDocumentEncryptedException error)
        {
            throw DocumentReader.HasPassword(file, error);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // PdfPig reports a damaged file with exceptions of many types.
            throw new InputException(new(file.Name), "This is not a PDF file, or it is damaged.",
                "Download or export it again.", error);
        }

        Check(file, pages, pictures);
        return pages;
    }

    private static void Check(InputFile file, List<List<Fragment>> pages, int pictures)
    {
        var text = string.Concat(pages.SelectMany(page => page).Select(line => Unmarked(line.Text)));
        var letters = text.Count(char.IsLetter);
        if (text.Length == 0 || (pictures == pages.Count && pictures > 1))
        {
            throw new InputException(new(file.Name), "The PDF holds no text: it seems to be scanned.", RunOcr);
        }

        if (text.Count(sign => char.IsControl(sign) || sign is '\uFFFD' or (>= '\uE000' and <= '\uF8FF')) > letters)
        {
            throw new InputException(new(file.Name), "The PDF's fonts do not say which letters they draw.", RunOcr);
        }

        if (pictures * 4 > pages.Count)
        {
            file.Warn(0, $"{pictures} of {pages.Count} pages seem to be scanned, and were not read. {RunOcr}");
        }

        if (text.Count(letter => letter is (>= '\u0590' and <= '\u06FF') or (>= '\uFB1D' and <= '\uFEFC'))
            * 4 > letters)
        {
            file.Warn(0, "Right-to-left text in a PDF may be read backwards. Give the document it was made from.");
        }
    }

    // The dash or number of a list item or footnote, which other formats keep apart from the text.
    [GeneratedRegex(@"^(([-–—]|\d{1,2}\.)\s|[\d⁰¹²³⁴-⁹]{1,3}(?=\p{Lu}\p{Ll}))")]
    private static partial Regex ItemMark();

    // The dots that lead to a page number in a table of contents.
    [GeneratedRegex(@"(\. ?){5}\s*(\d+|[ivxl]+)?$")]
    private static partial Regex Leaders();
}
