using System.Text;
using Lexloom.Text;

namespace Lexloom.Formats.Inputs;

/// <summary>A line without its line end.</summary>
/// <param name="Number">Counted from 1.</param>
internal readonly record struct Line(string Text, int Number);

/// <summary>Reads a file as text, however it was saved.</summary>
internal static class TextFile
{
    private const int Block = 1 << 15;

    /// <summary>The characters as they are, without a byte-order mark. Refuses an empty or binary file.</summary>
    /// <param name="declared">What the file says of its own encoding.</param>
    public static StreamReader OpenText(this InputFile file, Encoding? declared = null)
    {
        if (file.Head is [] or [0xEF, 0xBB, 0xBF] or [0xFF, 0xFE] or [0xFE, 0xFF])
        {
            throw Empty(file);
        }

        if (TextEncodings.IsBinary(file.Head))
        {
            throw new InputException(new(file.Name), "This is a binary file, not text.",
                "Check the name, or export the content as text.");
        }

        return new(file.Open(), file.EncodingOf(declared), detectEncodingFromByteOrderMarks: false, Block);
    }

    public static InputException Empty(InputFile file) =>
        new(new(file.Name), "The file is empty.", "Check the name, and that the program that wrote it finished.");

    /// <summary>The start of the text, to tell the format by. Letters outside ASCII may be wrong.</summary>
    public static string HeadText(this InputFile file) =>
        (TextEncodings.Marked(file.Head) ?? file.Settings.Encoding ?? Encoding.UTF8).GetString(file.Head)
            .TrimStart('\uFEFF');

    /// <summary>The whole text, with composed accents and LF line ends.</summary>
    public static string ReadText(this InputFile file, Encoding? declared = null) =>
        string.Join('\n', file.ReadLines(declared).Select(line => line.Text));

    /// <summary>Every line, empty ones too, with composed accents. A last line end starts no further line.</summary>
    /// <remarks>A stray CR in a file of LF line ends is a space: breaking there would shift parallel text.</remarks>
    public static IEnumerable<Line> ReadLines(this InputFile file, Encoding? declared = null)
    {
        using var reader = file.OpenText(declared);
        var head = file.HeadText().Replace("\r\r\n", "\n", StringComparison.Ordinal);
        var breaksAtReturn = head.AsSpan().Count('\r') - head.AsSpan().Count("\r\n") > head.AsSpan().Count('\n');
        var buffer = new char[Block];
        var (start, end, number, isLast) = (0, 0, 0, false);
        while (true)
        {
            var rest = buffer.AsSpan(start..end);
            var length = breaksAtReturn ? rest.IndexOfAny('\n', '\r') : rest.IndexOf('\n');
            if (length >= 0 && (length + 1 < rest.Length || isLast))
            {
                start += length + (rest[length..] is ['\r', '\n', ..] ? 2 : 1);
                yield return new(Clean(rest[..length]), ++number);
            }
            else if (isLast)
            {
                // DOS programs end a file with Ctrl-Z.
                if (rest is not ([] or ['\u001A']))
                {
                    yield return new(Clean(rest), ++number);
                }

                yield break;
            }
            else if (rest.Length > Limits.SegmentLength)
            {
                throw Limits.TooLong(new(file.Name, number + 1));
            }
            else
            {
                buffer = rest.Length * 2 > buffer.Length ? new char[buffer.Length * 2] : buffer;
                rest.CopyTo(buffer);
                var count = reader.ReadBlock(buffer.AsSpan(rest.Length));
                (start, end, isLast) = (0, rest.Length + count, count == 0);
            }
        }
    }

    /// <summary>The text in Normalization Form C, which nothing below U+0300 needs.</summary>
    public static string Compose(string text) => text.AsSpan().ContainsAnyInRange('\u0300', '\u200F')
        || text.AsSpan().ContainsAnyInRange('\u20D0', '\uFFFF')
        ? text.NormalizeSafely(NormalizationForm.FormC)
        : text;

    // Files that were joined end to end have a byte-order mark at the start of each part.
    private static string Clean(ReadOnlySpan<char> line) =>
        Compose(line.TrimEnd('\r').TrimStart('\uFEFF').ToString().Replace('\r', ' '));
}
