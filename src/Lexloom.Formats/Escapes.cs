using System.Text;
using System.Text.RegularExpressions;

namespace Lexloom.Formats;

/// <summary>The backslash escapes that PO, Java, Android and Apple files take from C.</summary>
internal static partial class Escapes
{
    /// <param name="bytes">How to read octal and <c>\x</c> escapes, in a format that has them.</param>
    public static string Undo(string text, Encoding? bytes = null) => !text.Contains('\\') ? text
        : Escape().Replace(text, match => match.ValueSpan[1] switch
        {
            'n' => "\n",
            't' => "\t",
            'r' => "\r",
            'a' or 'b' or 'f' or 'v' => " ",
            'u' or 'U' when match.Length == 6 => $"{(char)Convert.ToInt32(match.Value[2..], 16)}",
            _ when bytes is not null && match.Groups["byte"].Success =>
                bytes.GetString([.. match.Groups["byte"].Captures
                .Select(code => (byte)Convert.ToInt32(code.Value.TrimStart('x'), code.Value[0] == 'x' ? 16 : 8))]),
            _ => match.Value[1..],
        });

    [GeneratedRegex(@"(\\(?<byte>[0-7]{1,3}|x[0-9a-fA-F]{1,2}))+|\\[uU][0-9a-fA-F]{4}|\\.", RegexOptions.Singleline)]
    private static partial Regex Escape();
}
