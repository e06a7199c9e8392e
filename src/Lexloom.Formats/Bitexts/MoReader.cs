using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads gettext's compiled MO files, in either byte order ("The Format of GNU MO Files").</summary>
internal sealed class MoReader(InputFile file, byte[] bytes)
{
    private long taken;

    public static bool Recognizes(InputFile file) => file.Head is [0xDE, 0x12, 0x04, 0x95, ..] or [0x95, 0x04, 0x12, 0xDE, ..];

    public static IEnumerable<Unit> Read(InputFile file) => GettextMessage.Units(file, Messages(file));

    private static IEnumerable<GettextMessage> Messages(InputFile file)
    {
        var mo = new MoReader(file, file.ReadAllBytes());
        var (count, originals, translations) = (mo.Number(8), mo.Number(12), mo.Number(16));
        var header = count > 0 ? Encoding.Latin1.GetString(mo.String(translations)) : "";
        var encoding = file.Settings.Encoding ?? GettextMessage.CharsetIn(header) ?? Encoding.UTF8;
        for (var index = 0L; index < count; index++)
        {
            // U+0004 ends a context, and NUL separates the plural forms.
            var original = mo.Decode(originals + 8 * index, encoding).Split('\u0004', 2);
            yield return new(0, original.Length > 1 ? original[0] : null, original[^1].Split('\0'),
                mo.Decode(translations + 8 * index, encoding).Split('\0'));
        }

        // Messages with macros such as <PRIu64> are kept apart, in pieces.
        for (var index = (mo.Number(4) & 0xFFFF) > 0 ? Math.Min(mo.Number(36), file.Length / 8) : 0; index > 0; index--)
        {
            yield return new(0, null, ["<PRI>"], []) { Fault = "depending on the system (read the PO file instead)" };
        }
    }

    private string Decode(long descriptor, Encoding encoding)
    {
        var text = String(descriptor);
        if (encoding is UTF8Encoding && !Utf8.IsValid(text))
        {
            file.Warn(0, "Some text is not UTF-8, and its letters were read as �. Name its encoding with --encoding.");
        }

        return encoding.GetString(text);
    }

    // Strings that overlap could make a small file yield text without end.
    private ReadOnlySpan<byte> String(long descriptor) => (taken += Number(descriptor)) <= 4L * bytes.Length
        ? Slice(Number(descriptor + 4), Number(descriptor))
        : throw Damaged();

    private long Number(long offset) => bytes[0] == 0xDE
        ? BinaryPrimitives.ReadUInt32LittleEndian(Slice(offset, 4))
        : BinaryPrimitives.ReadUInt32BigEndian(Slice(offset, 4));

    private ReadOnlySpan<byte> Slice(long offset, long length) =>
        offset + length <= bytes.Length ? bytes.AsSpan((int)offset, (int)length) : throw Damaged();

    private InputException Damaged() =>
        new(new(file.Name), "The MO file is damaged or cut off.", "Compile it again, or give its PO file.");
}
