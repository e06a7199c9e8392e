using System.Text;
using Lexloom.Formats;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace Lexloom.Tests.Documents;

public sealed class PdfTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_paragraph_runs_on_past_hyphens_page_numbers_and_headers()
    {
        (string, int, int)[] Page(int number, params string[] lines) =>
            [("Pump manual", 70, 800), .. lines.Select((line, row) => (line, 70, 600 - 14 * row)),
                ($"{number}", 300, 30)];

        var paragraphs = Read(Pdf(
            Page(1, "The pump needs regular maintenance, and this main-",
                "tenance is best done in spring, when the water is"),
            Page(2, "low and the days are already long enough for work.")));

        Assert.Equal(
            ["The pump needs regular maintenance, and this maintenance is best done in spring, when the water is "
            + "low and the days are already long enough for work."], paragraphs);
    }

    [Fact]
    public void Columns_that_are_drawn_row_by_row_are_read_one_by_one()
    {
        string[] words = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
        var lines = Array.ConvertAll(words, word => $"this is the line whose number is {word} and");

        var paragraphs = Read(Pdf([.. Enumerable.Range(0, 10)
            .Select(drawn => (lines[drawn / 2 + drawn % 2 * 5], 60 + drawn % 2 * 260, 500 - drawn / 2 * 14))]));

        Assert.Equal(string.Join(' ', lines), string.Join(' ', paragraphs));
    }

    [Fact]
    public void A_page_with_no_text_is_taken_for_a_scan() =>
        Assert.Contains("scanned", Assert.Throws<InputException>(() => Read(Pdf([[]]))).Message);

    [Fact]
    public void A_password_is_named()
    {
        var key = new string('A', 64);
        var locked = Encoding.Latin1.GetString(Pdf([("Secret", 70, 600)])).Replace("/Root",
            $"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >> /Root", StringComparison.Ordinal);

        Assert.Contains("password",
            Assert.Throws<InputException>(() => Read(Encoding.Latin1.GetBytes(locked))).Message);
    }

    [Fact]
    public void A_damaged_file_is_named() =>
        Assert.Contains("damaged",
            Assert.Throws<InputException>(() => Read("%PDF-1.4 and nothing"u8.ToArray())).Message);

    private static byte[] Pdf(params (string Text, int X, int Y)[][] pages)
    {
        using var builder = new PdfDocumentBuilder();
        var font = builder.AddStandard14Font(Standard14Font.TimesRoman);
        foreach (var lines in pages)
        {
            var page = builder.AddPage(PageSize.A4);
            Array.ForEach(lines, line => page.AddText(line.Text, 11, new(line.X, line.Y), font));
        }

        return builder.Build();
    }

    private IReadOnlyList<string> Read(byte[] pdf) => DocumentFile.ReadParagraphs(scratch.Write("a.pdf", pdf));
}
