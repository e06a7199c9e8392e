using System.Buffers;

namespace Lexloom.Formats.Xml;

/// <summary>Stands between a file and the XML parser, and mends what tools write but the parser refuses.</summary>
/// <remarks>Characters are replaced one for one, so line numbers stay true.</remarks>
internal sealed class XmlSanitizer(TextReader text, Action<int> onControl) : TextReader
{
    /// <summary>The characters that XML 1.0 has no way to hold.</summary>
    public static readonly SearchValues<char> Illegal = SearchValues.Create(
        "\0\u0001\u0002\u0003\u0004\u0005\u0006\a\b\v\f\u000E\u000F\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017"
        + "\u0018\u0019\u001A\e\u001C\u001D\u001E\u001F\uFFFE\uFFFF");

    // An embedded document may be far longer than a segment, but the parser holds a comment or attribute whole.
    private const int LongestNode = 200_000_000;

    private int line = 1;
    private bool hasStarted;

    /// <summary>Characters taken since the reader last set this to 0.</summary>
    public int Taken { get; set; }

    /// <summary>Word writes U+001E for a non-breaking hyphen and U+001F for an optional one.</summary>
    public static char Substitute(char illegal) => illegal switch
    {
        '\u001E' => '-',
        '\u001F' => '\u00AD',
        _ => ' ',
    };

    public override int Read(char[] buffer, int index, int count)
    {
        var rest = buffer.AsSpan(index, text.ReadBlock(buffer, index, count));
        var length = rest.Length;
        if ((Taken += length) > LongestNode)
        {
            throw new InvalidDataException();
        }

        if (!hasStarted)
        {
            hasStarted = true;
            BlankDeclaration(rest);
        }

        for (int next; (next = rest.IndexOfAny(Illegal)) >= 0; rest = rest[next..])
        {
            line += rest[..next].Count('\n');
            onControl(line);
            rest[next] = Substitute(rest[next]);
        }

        line += rest.Count('\n');
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        text.Dispose();
        base.Dispose(disposing);
    }

    // The text is decoded already, and the parser refuses a declaration that follows a blank line or says 1.1.
    private static void BlankDeclaration(Span<char> start)
    {
        var rest = start.TrimStart("\uFEFF \t\r\n");
        var length = start.Length - rest.Length
            + (rest.StartsWith("<?xml ", StringComparison.Ordinal) && rest.IndexOf('>') is > 0 and var end
                ? end + 1
                : 0);
        foreach (ref var letter in start[..length])
        {
            letter = letter == '\n' ? letter : ' ';
        }
    }
}
