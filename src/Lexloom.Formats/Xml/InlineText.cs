using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Lexloom.Formats.Xml;

/// <summary>Reads the text of a segment in TMX, XLIFF or TBX, without the formatting codes inside it.</summary>
internal sealed partial class InlineText(XmlInput xml)
{
    // Marks where a code stood, until the character after it is known. XML text cannot hold it.
    private const char Seam = '\uFFFF';

    private readonly StringBuilder text = new();

    /// <summary>The text of the current element.</summary>
    /// <param name="segments">Gets each <c>mrk mtype="seg"</c> inside it, if it is given.</param>
    public string Read(List<(string Id, string Text)>? segments = null)
    {
        text.Clear();
        Append(segments);
        return CloseSeams(text.ToString());
    }

    private void Append(List<(string Id, string Text)>? segments)
    {
        for (var depth = xml.Enter(); xml.Next(depth);)
        {
            if (!xml.IsElement)
            {
                xml.AppendText(text);
                continue;
            }

            switch (xml.Name)
            {
                case "ph" or "x":
                    // Most stand for a tab, a line break or a picture, but some for an accelerator inside a word.
                    Separate(xml.Text() is not ("&" or "&amp;" or "_" or "~" or @"\-"));
                    break;
                case "bpt" or "ept" or "it" or "ut" or "bx" or "ex" or "sc" or "ec" or "sm" or "em":
                    Separate(BreakingCode().IsMatch(xml.Text()));
                    break;
                case "cp":
                    AppendCode(xml.Attribute("hex"), 16);
                    break;
                case "byte" when xml.Attribute("value") is { } value:
                    AppendCode(value.TrimStart('x'), value.StartsWith('x') ? 16 : 10);
                    break;
                case "mrk" when xml.Attribute("mtype") is "x-sdl-deleted" or "x-mq-deleted":
                    xml.Text();
                    break;
                case "mrk" when segments is not null && xml.Attribute("mtype") == "seg":
                    var (id, start) = (xml.Attribute("mid") ?? "", text.Length);
                    Append(null);
                    segments.Add((id, CloseSeams(text.ToString(start, text.Length - start))));
                    break;
            }
        }
    }

    // Removing a code must not join the words on either side of it.
    private void Separate(bool isBreak)
    {
        if (isBreak && text.Length > 0 && !char.IsWhiteSpace(text[^1]))
        {
            text.Append(Seam);
        }
    }

    private static string CloseSeams(string text) => text.Contains(Seam)
        ? SeamBeforeWord().Replace(text, " ").Replace($"{Seam}", "", StringComparison.Ordinal)
        : text;

    private void AppendCode(string? digits, int radix)
    {
        var style = radix == 16 ? NumberStyles.HexNumber : NumberStyles.None;
        if (int.TryParse(digits, style, null, out var code) && Rune.TryCreate(code, out var rune) && code != Seam)
        {
            text.Append(rune.ToString());
        }
    }

    [GeneratedRegex(@"(?<![(\[“«‘\uFFFF])\uFFFF+(?=\w)")]
    private static partial Regex SeamBeforeWord();

    [GeneratedRegex(@"</?(br|p|li|td|tr|div|h\d)\b|\\(tab|par|line|cell)\b", RegexOptions.IgnoreCase)]
    private static partial Regex BreakingCode();
}
