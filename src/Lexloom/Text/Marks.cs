using System.Buffers;
using System.Text;

namespace Lexloom.Text;

/// <summary>Characters that stand in a word but that a reader does not see.</summary>
internal static class Marks
{
    // An underscore inside a word of anything longer than a label belongs to an identifier.
    private const int LongestLabel = 80;

    private static readonly SearchValues<char> SignsOfCode = SearchValues.Create("'\"`%{=");

    /// <summary>Soft hyphens, joiners, direction marks and byte order marks.</summary>
    /// <remarks>The zero-width joiner and non-joiner are not among them: Persian and Hindi spell with those.</remarks>
    public static bool IsInvisible(char character) => character
        is '\u00AD' or '\u061C' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E')
        or (>= '\u2060' and <= '\u2069') or (>= '\uFE00' and <= '\uFE0F') or '\uFEFF';

    /// <summary>The marks that Windows and Qt, GTK and LibreOffice put before a keyboard accelerator.</summary>
    public static bool IsAcceleratorSign(char character) => character is '&' or '_' or '~';

    /// <summary>
    /// Whether the text starts with an accelerator in brackets, as Asian menus add them: <c>(_F)</c>.
    /// </summary>
    public static bool StartsWithBracketedAccelerator(ReadOnlySpan<char> text) =>
        text is ['(' or '（', var sign, var key, ')' or '）', ..] && IsAcceleratorSign(sign) && char.IsLetterOrDigit(key);

    /// <summary>Whether the character at <paramref name="index"/> marks the next one as an accelerator.</summary>
    public static bool IsAccelerator(ReadOnlySpan<char> segment, int index)
    {
        if (!IsAcceleratorSign(segment[index]) || index + 1 == segment.Length || !char.IsLetter(segment[index + 1]))
        {
            return false;
        }

        var start = index;
        while (start > 0 && char.IsLetterOrDigit(segment[start - 1]))
        {
            start--;
        }

        var end = index + 1;
        while (end < segment.Length && char.IsLetterOrDigit(segment[end]))
        {
            end++;
        }

        var before = segment[start..index];
        var after = segment[(index + 1)..end];
        return segment[index] switch
        {
            '&' => !IsAbbreviation(before, after),
            '_' => segment.Length <= LongestLabel && segment.Count('_') == 1
                && (before.IsEmpty || !IsIdentifier(segment, before, after)),
            _ => true,
        };
    }

    public static string Remove(ReadOnlySpan<char> word)
    {
        var visible = new StringBuilder(word.Length);
        foreach (var character in word)
        {
            if (!IsAcceleratorSign(character) && !IsInvisible(character))
            {
                visible.Append(character);
            }
        }

        return visible.ToString();
    }

    // R&D, AT&T.
    private static bool IsAbbreviation(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before.Length is 1 or 2 && after.Length <= 2 && char.IsUpper(before[^1]) && char.IsUpper(after[0]);

    // MAX_PATH, utf8_string and "file_name is missing.", but not "E_xit" or "Save a cop_y".
    private static bool IsIdentifier(ReadOnlySpan<char> segment, ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        char.IsUpper(after[0]) || before.ContainsAnyInRange('0', '9') || after.ContainsAnyInRange('0', '9')
        || (char.IsLower(before[0]) && (char.IsLower(segment[0]) || segment.ContainsAny(SignsOfCode)
            || (segment.EndsWith('.') && !segment.EndsWith(".."))));
}
