using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Lexloom.Formats.Inputs;

/// <summary>Finds out how a file's bytes stand for characters.</summary>
internal static class TextEncodings
{
    /// <summary>The encoding with this name or code page number; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        name = name.Trim().ToLowerInvariant().Replace('_', '-');
        var number = name.StartsWith("cp", StringComparison.Ordinal) ? name[2..].TrimStart('-') : name;
        try
        {
            return name switch
            {
                "utf8" or "utf-8" or "utf-8-sig" => Encoding.UTF8,
                "utf16" or "utf16le" => Encoding.Unicode,

                // Files labelled so are written by Windows, whose quotes and dashes these leave undefined.
                "latin1" or "latin-1" or "iso-8859-1" or "ansi" => CodePage(1252),
                "macroman" or "mac-roman" => CodePage(10000),
                _ when int.TryParse(number, out var page) && page > 0 => CodePage(page),
                _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The encoding that a file names for itself; null if it is unknown or cannot be the file's.</summary>
    /// <remarks>A file that really is UTF-16 or UTF-32 shows it in its bytes.</remarks>
    public static Encoding? Declared(string name) =>
        Named(name) is { } encoding and not (UnicodeEncoding or UTF32Encoding) ? encoding : null;

    public static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);

    /// <summary>The encoding that a byte-order mark or the zero bytes of UTF-16 show; null if they show none.</summary>
    public static Encoding? Marked(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when !head.Contains((byte)0) => null,
        _ => UnmarkedUtf16(head),
    };

    /// <summary>Whether the bytes are not text in any encoding.</summary>
    public static bool IsBinary(ReadOnlySpan<byte> head) =>
        head.StartsWith("%PDF-"u8) || (Marked(head) is null && ControlShare(Encoding.Latin1.GetString(head)) > 0.04);

    /// <summary>Reads the whole file if nothing marks its encoding, and warns of any guess.</summary>
    /// <param name="declared">What the file says of itself, as XML and PO files do.</param>
    public static Encoding Detect(InputFile file, Encoding? declared = null)
    {
        var stated = Marked(file.Head) ?? file.Settings.Encoding;
        if (stated is not (null or UTF8Encoding))
        {
            return stated;
        }

        var (faults, sequences, line, sample) = SurveyUtf8(file);
        if (faults == 0)
        {
            // Editors save as UTF-8 and leave the declaration, and legacy text is next to never valid UTF-8.
            return sequences > 0 ? Encoding.UTF8 : stated ?? declared ?? Encoding.UTF8;
        }

        var isMostlyUtf8 = sequences > 2 * faults;
        if (stated is null && declared is not (null or UTF8Encoding or ASCIIEncoding)
            && !(isMostlyUtf8 && declared.IsSingleByte))
        {
            return declared;
        }

        if (stated is not null || isMostlyUtf8)
        {
            file.Warn(line, $"The file is UTF-8, but has damaged characters ({faults} in all), which were read as �.");
            return Encoding.UTF8;
        }

        var guess = CodePageGuess.Of(sample, file.Settings.Languages);
        file.Warn(line, $"The file is not Unicode, and was read as {guess.WebName}. "
            + "If its letters come out wrong, name the right encoding with --encoding.");
        return guess;
    }

    // In UTF-16, spaces, tabs and line ends have a zero byte on the same side, whatever the script.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        var (little, big) = (0, 0);
        for (var i = 0; i + 1 < head.Length; i += 2)
        {
            little += head[i + 1] == 0 && head[i] != 0 ? 1 : 0;
            big += head[i] == 0 && head[i + 1] != 0 ? 1 : 0;
        }

        var encoding = little > big ? Encoding.Unicode : Encoding.BigEndianUnicode;
        var text = encoding.GetString(head[..(head.Length & ~1)]);
        var (most, least) = (Math.Max(little, big), Math.Min(little, big));
        var breaks = text.Count(letter => letter is ' ' or '\t' or '\n' or '\r');
        var isText = most > 2 * least && (most > text.Length / 2 || breaks > Math.Max(1, text.Length / 500));
        return isText && ControlShare(text) < 0.01 ? encoding : null;
    }

    private static double ControlShare(string text) =>
        text.Count(letter => letter is < '\t' or (> '\r' and < '\u001A') or '\uFFFD') / (text.Length + 20.0);

    /// <returns>The faults, the valid sequences of several bytes, and the line and block of the first fault.</returns>
    private static (long Faults, long Sequences, int Line, byte[] Sample) SurveyUtf8(InputFile file)
    {
        using var stream = file.Open();
        var (bytes, letters) = (new byte[1 << 16], new char[1 << 16]);
        var (faults, sequences, line, sample) = (0L, 0L, 1, Array.Empty<byte>());
        for (var (kept, isLast) = (0, false); !isLast;)
        {
            var count = kept + stream.ReadAtLeast(bytes.AsSpan(kept), bytes.Length - kept, throwOnEndOfStream: false);
            isLast = count < bytes.Length;
            var rest = bytes.AsSpan(0, count);
            OperationStatus status;
            do
            {
                status = Utf8.ToUtf16(rest, letters, out var read, out var written, false, isLast);
                sequences += read - written;
                line += faults == 0 ? rest[..read].Count((byte)'\n') : 0;
                if (status == OperationStatus.InvalidData && faults++ == 0)
                {
                    sample = bytes[(bytes.AsSpan(0, count - rest.Length + read).LastIndexOf((byte)'\n') + 1)..count];
                }

                rest = rest[(status == OperationStatus.InvalidData ? read + 1 : read)..];
            }
            while (status == OperationStatus.InvalidData);
            rest.CopyTo(bytes);
            kept = rest.Length;
        }

        return (faults, sequences, line, sample);
    }
}
