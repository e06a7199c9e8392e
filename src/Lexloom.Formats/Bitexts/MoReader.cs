using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads gettext's compiled MO files, in either byte order ("The Format of GNU MO Files").</summary>
internal sealed class MoReader(InputFile file, byte[] bytes)
{
    private long taken;

    public static bool Recognizes(InputFile file) =>
        file.Head is [0xDE, 0x12, 0x04, 0x95, ..] or [0x95, 0x04, 0x12, 0xDE, ..];

    public static IEnumerable<Unit> Read(InputFile file) => GettextMessage.Units(file, Messages(file));

    private static IEnumerable<GettextMessage> Messages(InputFile file)
    {
        var mo = new MoReader(file, file.ReadAllBytes());
        var (count, originals, translations) = (mo.Number(8), mo.Number(12), mo.Number(16));
        var header = count > 0 ? Encoding.Latin1.GetString(mo.String(translations)) : "";
        var encoding = file.Settings.Encoding ?? GettextMessage.CharsetIn(header) ?? Encoding.UTF8;
        for (var index = 0L; index < count; index++)
        {
            yield return mo.Message(mo.String(originals + 8 * index), mo.String(translations + 8 * index), encoding);
        }

        // From minor revision 1, messages with macros such as <PRIu64> are kept apart, in pieces.
        for (var index = 0L; (mo.Number(4) & 0xFFFF) > 0 && index < mo.Number(36); index++)
        {
            yield return mo.Message(mo.Assemble(mo.Number(40) + 4 * index),
                mo.Assemble(mo.Number(44) + 4 * index), encoding);
        }
    }

    // U+0004 ends a context, and NUL separates the plural forms.
    private GettextMessage Message(ReadOnlySpan<byte> original, ReadOnlySpan<byte> translation, Encoding encoding)
    {
        var parts = Decode(original, encoding).Split('\u0004', 2);
        return new(0, parts.Length > 1 ? parts[0] : null, parts[^1].Split('\0'),
            Decode(translation, encoding).Split('\0'));
    }

    /// <summary>
    /// Joins pieces of text, each followed by the number of a macro, until a number that is all ones.
    /// </summary>
    private byte[] Assemble(long pointer)
    {
        var text = new List<byte>();
        var offset = Number(Number(pointer));
        for (var piece = Number(pointer) + 4; ; offset += Number(piece), piece += 8)
        {
            text.AddRange(Take(offset, Number(piece)));
            if (Number(piece + 4) == uint.MaxValue)
            {
                return [.. text.SkipLast(1)];
            }

            var macro = String(Number(32) + 8 * Number(piece + 4)).TrimEnd((byte)0);
            text.AddRange(macro.Length > 1 ? [(byte)'<', .. macro, (byte)'>'] : macro.ToArray());
        }
    }

    private string Decode(ReadOnlySpan<byte> text, Encoding encoding)
    {
        if (encoding is UTF8Encoding && !Utf8.IsValid(text))
        {
            file.Warn(0, "Some text is not UTF-8, and its letters were read as �. Name its encoding with --encoding.");
        }

        return encoding.GetString(text);
    }

    private ReadOnlySpan<byte> String(long descriptor) => Take(Number(descriptor + 4), Number(descriptor));

    // Strings that overlap could make a small file yield text without end.
    private ReadOnlySpan<byte> Take(long offset, long length) =>
        (taken += length + 1) <= 4L * bytes.Length ? Slice(offset, length) : throw Damaged();

    private long Number(long offset) => bytes[0] == 0xDE
        ? BinaryPrimitives.ReadUInt32LittleEndian(Slice(offset, 4))
        : BinaryPrimitives.ReadUInt32BigEndian(Slice(offset, 4));

    private ReadOnlySpan<byte> Slice(long offset, long length) =>
        offset + length <= bytes.Length ? bytes.AsSpan((int)offset, (int)length) : throw Damaged();

    private InputException Damaged() =>
        new(new(file.Name), "The MO file is damaged or cut off.", "Compile it again, or give its PO file.");
}
