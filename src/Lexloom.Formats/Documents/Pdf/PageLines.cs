using System.Text;
using System.Text.RegularExpressions;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace Lexloom.Formats.Documents.Pdf;

/// <summary>Puts the letters of a page together into lines, in the order in which they are drawn.</summary>
internal static partial class PageLines
{
    // As shares of the font size.
    private const double WordGap = 0.14;
    private const double CellGap = 1.5;

    private const string LooseAccents = "´`¨ˆ˜¸ˇ˚";
    private const string CombiningAccents = "\u0301\u0300\u0308\u0302\u0303\u0327\u030C\u030A";

    public static List<Fragment> Of(Page page)
    {
        // Text that runs another way than the rest is a watermark or a label in the margin.
        var way = page.Letters.CountBy(letter => letter.TextOrientation).DefaultIfEmpty()
            .MaxBy(count => count.Value).Key;
        var height = way is TextOrientation.Rotate90 or TextOrientation.Rotate270 ? page.Width : page.Height;
        var fonts = new Dictionary<string, (bool Bold, bool Code)>();
        var (lines, line, spaced) = (new List<Fragment>(), new List<Glyph>(), false);
        foreach (var letter in page.Letters.Where(letter => letter.TextOrientation == way))
        {
            if (string.IsNullOrWhiteSpace(letter.Value))
            {
                spaced = true;
                continue;
            }

            var name = letter.FontName ?? "";
            var font = fonts.TryGetValue(name, out var known)
                ? known
                : fonts[name] = (BoldName().IsMatch(name), TypewriterName().IsMatch(name));
            var (start, end) = (Upright(letter.StartBaseLine, way, page), Upright(letter.EndBaseLine, way, page));
            var glyph = new Glyph(letter.Value, start.X, end.X, start.Y, Math.Max(letter.PointSize, 1), font.Bold,
                font.Code, spaced);
            spaced = false;
            if (line is [.., var last] && !Follows(last, glyph))
            {
                lines.Add(Join(line, page.Number, height));
                line.Clear();
            }

            line.Add(glyph);
        }

        if (line.Count > 0)
        {
            lines.Add(Join(line, page.Number, height));
        }

        // Bold is sometimes faked by drawing a line twice.
        return [.. lines.Where(one => one.Text.Length > 0)
            .DistinctBy(one => (one.Text, Math.Round(one.Left / 4), Math.Round(one.Baseline / 4)))];
    }

    private static (double X, double Y) Upright(PdfPoint point, TextOrientation way, Page page) => way switch
    {
        TextOrientation.Rotate90 => (page.Height - point.Y, page.Width - point.X),
        TextOrientation.Rotate180 => (page.Width - point.X, point.Y),
        TextOrientation.Rotate270 => (point.Y, point.X),
        _ => (point.X, page.Height - point.Y),
    };

    private static bool Follows(Glyph last, Glyph next)
    {
        var size = Math.Max(last.Size, next.Size);
        return Math.Abs(next.Baseline - last.Baseline) < 0.6 * size && next.Left > last.Left - size
            && next.Left - last.Right < (next.AfterSpace ? 2 : 1) * CellGap * size;
    }

    private static Fragment Join(List<Glyph> line, int page, double height)
    {
        var usual = line.OrderBy(glyph => glyph.Size).ElementAt(line.Count / 2);
        var (text, inCode) = (new StringBuilder(), false);
        for (var i = 0; i < line.Count; i++)
        {
            var glyph = line[i];
            var isNoteMark = glyph.Size < 0.85 * usual.Size && glyph.Baseline < usual.Baseline - 0.15 * usual.Size
                && glyph.Text is [(>= '0' and <= '9') or '*' or '†' or '[' or ']'] && !EndsInUnit(text);
            var isDrawnAgain = i > 0 && glyph.Text == line[i - 1].Text && glyph.Right > glyph.Left
                && glyph.Left - line[i - 1].Left < 0.08 * glyph.Size;
            if (isNoteMark || isDrawnAgain)
            {
                continue;
            }

            // A change of font leaves a small gap before the full stop.
            var isStop = glyph.Text is "." or "," && (i + 1 == line.Count || IsApart(glyph, line[i + 1]));
            if (i > 0 && IsApart(line[i - 1], glyph) && !(isStop && !glyph.IsCode && line[i - 1].Text != "."))
            {
                text.Append(' ');
            }

            if (glyph.IsCode != inCode)
            {
                text.Append(Fragment.CodeMark);
                inCode = glyph.IsCode;
            }

            // TeX draws an accent, then steps back and draws its letter.
            if (i + 1 < line.Count && glyph.Text is [var sign] && LooseAccents.IndexOf(sign) is >= 0 and var accent
                && line[i + 1].Left < (glyph.Left + glyph.Right) / 2)
            {
                text.Append(line[++i].Text.Replace('ı', 'i')).Append(CombiningAccents[accent]);
            }
            else
            {
                text.Append(glyph.Text.Replace(Fragment.CodeMark, ' '));
            }
        }

        var whole = text.Append(inCode ? $"{Fragment.CodeMark}" : "").ToString().Trim();
        return new(whole, page, line[0].Left, line[^1].Right, usual.Baseline, usual.Size)
        {
            Depth = usual.Baseline / height,
            IsBold = line.TrueForAll(glyph => glyph.IsBold),
            IsCode = line.Exists(glyph => glyph.IsCode)
                && line.TrueForAll(glyph => glyph.IsCode || !char.IsLetter(glyph.Text[0])),
        };
    }

    private static bool IsApart(Glyph last, Glyph next) =>
        next.AfterSpace || next.Left - last.Right > WordGap * Math.Max(last.Size, next.Size);

    // A raised figure after "m", "cm" or "10" is a power, not the mark of a footnote.
    private static bool EndsInUnit(StringBuilder text) => text.Length > 0
        && (char.IsDigit(text[^1])
            || (text[^1] == 'm' && text.Length > 2 && !(char.IsLetter(text[^2]) && char.IsLetter(text[^3]))));

    [GeneratedRegex("bold|black|demi|CMBX|SFBX|-Medi$", RegexOptions.IgnoreCase)]
    private static partial Regex BoldName();

    [GeneratedRegex("mono(?!type)|courier|consol|menlo|typewriter|NimbusMon|CMTT|SFTT", RegexOptions.IgnoreCase)]
    private static partial Regex TypewriterName();

    private readonly record struct Glyph(string Text, double Left, double Right, double Baseline, double Size,
        bool IsBold, bool IsCode, bool AfterSpace);
}
