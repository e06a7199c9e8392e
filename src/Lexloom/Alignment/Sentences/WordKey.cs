using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Text;

namespace Lexloom.Alignment.Sentences;

/// <summary>A key that the forms of a word share with each other, and often with its cognates.</summary>
internal static partial class WordKey
{
    public const int Letters = 5;

    // A rough sound for Cyrillic and Greek letters, one spelling for Latin ones that vary, and one form of each mark.
    private const string Foreign = "абвгдежзиклмнопрстуфхцчшщыэюяіјαβγδεζηθικλμνξοπρστυφχψωkzyjw«»“”„（），：；？！、。";
    private const string Latin = "abvgdeiciclmnoprstufcccssieuaiiabgdeceticlmnxoprstifcpocciiv\"\"\"\"\"(),:;?!,.";

    public static string Of(string token)
    {
        var folded = Folding.CaseAndAccents(token);
        if (folded.Any(char.IsDigit))
        {
            // 1,500 and 1.500 are one number, in any script's digits.
            return string.Concat(folded.Where(char.IsDigit).Select(digit => (char)('0' + char.GetNumericValue(digit))));
        }

        var key = new StringBuilder();
        foreach (var letter in folded.Replace("ph", "f").Replace("th", "t").Replace("ch", "c").Replace("qu", "c"))
        {
            var plain = Foreign.IndexOf(letter) is >= 0 and var index ? Latin[index] : letter;
            if (key.Length == 0 || key[^1] != plain)
            {
                key.Append(plain);
            }
        }

        return key.ToString(0, Math.Min(key.Length, Letters));
    }

    /// <summary>The text with compounds taken apart, and each ideograph a word of its own.</summary>
    public static string Spaced(string text) => Joints().Replace(text, " ");

    [GeneratedRegex(@"(?<=\w)[-/](?=\w)|(?<=\p{IsCJKUnifiedIdeographs})|(?=\p{IsCJKUnifiedIdeographs})")]
    private static partial Regex Joints();
}
