using System.Globalization;

namespace Lexloom.Text;

/// <summary>Splits a segment into tokens that keep their offsets.</summary>
internal static class Tokenizer
{
    /// <summary>Appends the tokens of <paramref name="text"/> to <paramref name="tokens"/>.</summary>
    public static void Split(ReadOnlySpan<char> text, List<Token> tokens)
    {
        for (var start = 0; start < text.Length;)
        {
            if (char.IsWhiteSpace(text[start]))
            {
                start++;
                continue;
            }

            var token = Next(text, start);
            tokens.Add(token);
            start = token.End;
        }
    }

    private static Token Next(ReadOnlySpan<char> text, int start)
    {
        var rest = text[start..];
        if (rest[0] == '{' && rest.IndexOfAny('}', ' ') is > 0 and var close && rest[close] == '}')
        {
            return new(start, close + 1, TokenKind.Placeholder);
        }

        var length = 0;
        while (length < rest.Length && IsWordPart(rest[length]))
        {
            length++;
        }

        return length == 0
            ? new(start, 1, TokenKind.Punctuation)
            : new(start, length, char.IsDigit(rest[0]) ? TokenKind.Number : TokenKind.Word);
    }

    private static bool IsWordPart(char letter) => char.IsLetterOrDigit(letter)
        || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
