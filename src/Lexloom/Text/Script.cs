using System.Globalization;

namespace Lexloom.Text;

/// <summary>The scripts that are written without spaces. A change from one to another ends a token.</summary>
internal enum Script : byte
{
    /// <summary>Any script that puts spaces between words.</summary>
    Spaced,
    Han,
    Hiragana,
    Katakana,

    /// <summary>Thai, and its neighbours Lao, Khmer and Burmese.</summary>
    Thai,

    /// <summary>Spaced, but its particles are joined to Latin words and placeholders.</summary>
    Hangul,
}

internal static class Scripts
{
    public static Script Of(char letter) => letter switch
    {
        < '\u0E00' => Script.Spaced,
        <= '\u0EFF' or (>= '\u1000' and <= '\u109F') or (>= '\u1780' and <= '\u17FF') => Script.Thai,
        >= '\u3041' and <= '\u309F' => Script.Hiragana,
        (>= '\u30A1' and <= '\u30FF') or (>= '\uFF66' and <= '\uFF9F') => Script.Katakana,
        '々' or '〇' or (>= '\u3400' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF') => Script.Han,
        >= '\uAC00' and <= '\uD7A3' => Script.Hangul,
        _ => Script.Spaced,
    };

    public static bool IsUnspacedLetter(char character) =>
        Of(character) is not (Script.Spaced or Script.Hangul) && char.IsLetter(character);

    /// <summary>Whether the character belongs to the letter before it, as an accent or a vowel sign does.</summary>
    public static bool IsCombining(char character) => character >= '\u0300' && (character is '\u200C' or '\u200D'
        || char.GetUnicodeCategory(character)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    /// <summary>About how many sounds a word has: a Korean character is a whole syllable.</summary>
    public static int Sounds(ReadOnlySpan<char> word) =>
        word is [.., var last] && Of(last) == Script.Hangul ? 3 * word.Length : word.Length;
}
