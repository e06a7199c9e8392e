using System.Runtime.CompilerServices;
using System.Text;

namespace Lexloom.Text;

/// <summary>Splits a segment into tokens that keep their offsets. A hyphenated word is one token.</summary>
/// <param name="clitics">
/// What is split from the start of a word (<c>l'</c>) or its end (<c>'s</c>, <c>-vous</c>).
/// </param>
/// <param name="abbreviations">Words that keep their full stop, listed with it.</param>
/// <param name="segmenter">
/// For a language that is written without spaces. With none, a change of script ends a word.
/// </param>
internal sealed class Tokenizer(WordSet clitics, WordSet abbreviations, WordSegmenter? segmenter = null)
{
    public WordSegmenter? Segmenter => segmenter;

    /// <summary>Appends the tokens of <paramref name="text"/> to <paramref name="tokens"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(ReadOnlySpan<char> text, List<Token> tokens)
    {
        for (var start = 0; start < text.Length;)
        {
            var first = text[start];
            if (first is <= ' ' or '\u200B' || char.IsWhiteSpace(first) || Marks.IsInvisible(first))
            {
                start++;
            }
            else if (Marks.StartsWithBracketedAccelerator(text[start..]))
            {
                start += "(&F)".Length;
            }
            else if (segmenter is not null && Scripts.IsUnspacedLetter(first))
            {
                start = segmenter.Split(text, start, tokens);
            }
            else if (LetterLength(text, start) > 0)
            {
                start = AddWord(text, start, tokens);
            }
            else if (Sign(text, start) is var sign && sign.Kind == TokenKind.Punctuation && StartsWord(text, start))
            {
                start = AddWord(text, start, tokens);
            }
            else
            {
                tokens.Add(sign);
                start = sign.End;
            }
        }
    }

    /// <summary>The kind of a token that another program split off.</summary>
    public TokenKind KindOf(string form)
    {
        var parts = new List<Token>(1);
        Split(form, parts);
        return parts is [var only] ? only.Kind
            : form.Any(char.IsLetter) ? TokenKind.Word
            : form.Any(char.IsDigit) ? TokenKind.Number : TokenKind.Punctuation;
    }

    private static bool FollowsSpace(ReadOnlySpan<char> text, int index) =>
        index == 0 || char.IsWhiteSpace(text[index - 1]) || text[index - 1] is '(' or '"' or '\'' or '“' or '„' or '[';

    // "&File" and ".NET".
    private static bool StartsWord(ReadOnlySpan<char> text, int start) => Marks.IsAccelerator(text, start)
        || (text[start..] is ['.', >= 'A' and <= 'Z', >= 'A' and <= 'Z', ..] && FollowsSpace(text, start));

    private static Token Sign(ReadOnlySpan<char> text, int start)
    {
        var rest = text[start..];
        var isPercentage = rest[0] == '%' && start > 0 && char.IsDigit(text[start - 1]);
        if (!isPercentage && NonWords.Placeholder(rest) is > 0 and var placeholder
            && !NonWords.OpensBranch(text, start))
        {
            return new(start, placeholder, TokenKind.Placeholder);
        }

        if (!(rest[0] == '_' && Marks.IsAccelerator(text, start))
            && NonWords.CodeFromSign(rest, FollowsSpace(text, start)) is > 0 and var code)
        {
            return new(start, code, TokenKind.Code);
        }

        return new(start, PunctuationLength(rest, start > 0 && char.IsLetter(text[start - 1])), TokenKind.Punctuation);
    }

    private static int PunctuationLength(ReadOnlySpan<char> text, bool followsLetter) => text switch
    {
        // The optional plural of "file(s)" and "Datei(en)" is no word.
        ['(', >= 'a' and <= 'z', ')', ..] when followsLetter => 3,
        ['(', >= 'a' and <= 'z', >= 'a' and <= 'z', ')', ..] when followsLetter => 4,
        ['.' or '-' or '=' or '*' or '_' or '%' or '&', ..] =>
            text.IndexOfAnyExcept(text[0]) is > 0 and var run ? run : text.Length,
        [var high, var low, ..] when char.IsSurrogatePair(high, low) => 2,
        _ => 1,
    };

    /// <summary>The code units of the letter or digit at an index; 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LetterLength(ReadOnlySpan<char> text, int index) =>
        index >= text.Length ? 0
        : char.IsLetterOrDigit(text[index]) ? 1
        : char.IsHighSurrogate(text[index]) && Rune.DecodeFromUtf16(text[index..], out var rune, out _) == 0
            && Rune.IsLetter(rune) ? 2 : 0;

    /// <returns>Where the word ends.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddWord(ReadOnlySpan<char> text, int start, List<Token> tokens)
    {
        // Most words are plain letters before a space.
        var end = start;
        while (end < text.Length && text[end] < '\u0300' && char.IsLetter(text[end]))
        {
            end++;
        }

        if (end > start && (end == text.Length || text[end] is ' ' or ',' or ')'))
        {
            tokens.Add(new(start, end - start, TokenKind.Word));
            return end;
        }

        var word = Scan(text, start);
        if (!word.HasMarks && MayBeCode(text, word) && NonWords.CodeFromLetter(text[start..]) is var code
            && code >= word.Length)
        {
            tokens.Add(new(start, code, TokenKind.Code));
            return start + code;
        }

        word = word with { Length = word.Length + TailLength(text, word) };
        AddWithClitics(text, word, tokens);
        return word.End;
    }

    private static bool MayBeCode(ReadOnlySpan<char> text, Token word) =>
        text.Slice(word.Start, word.Length).Contains('.')
        || text[word.End..] is ['.' or ':' or '/' or '\\' or '_' or '@' or '+', > ' ', ..];

    /// <summary>Letters and digits of one script, and whatever joins them into a word or a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Token Scan(ReadOnlySpan<char> text, int start)
    {
        var hasMarks = Marks.IsAcceleratorSign(text[start]);
        var end = LetterLength(text, start) > 0 ? start : start + 1;
        var script = Scripts.Of(text[end]);
        var hasLetter = false;
        while (end < text.Length)
        {
            if (LetterLength(text, end) is > 0 and var length && Scripts.Of(text[end]) == script)
            {
                hasLetter |= !char.IsDigit(text[end]);
                end += length;
            }
            else if (Marks.IsInvisible(text[end]) || Marks.IsAccelerator(text, end))
            {
                if (LetterLength(text, end + 1) == 0 || Scripts.Of(text[end + 1]) != script)
                {
                    break;
                }

                hasMarks = true;
                end++;
            }
            else if (Scripts.IsCombining(text[end]) || (script == Script.Spaced && Joins(text, start, end)))
            {
                end++;
            }
            else
            {
                break;
            }
        }

        return new(start, end - start, hasLetter ? TokenKind.Word : TokenKind.Number) { HasMarks = hasMarks };
    }

    private static bool Joins(ReadOnlySpan<char> text, int start, int index)
    {
        var next = index + 1 < text.Length && Marks.IsAccelerator(text, index + 1) ? index + 2 : index + 1;
        if (LetterLength(text, next) == 0 || Scripts.Of(text[next]) != Script.Spaced)
        {
            return false;
        }

        var (before, after) = (text[index - 1], text[next]);
        return text[index] switch
        {
            '-' or '‐' or '‑' => true,
            '\'' or '’' or '´' or '·' => char.IsLetter(after),

            // Hebrew's hyphen, and its marks of a foreign sound and an acronym, for which a quotation mark is typed.
            '\u05BE' or '\u05F3' or '\u05F4' => IsHebrew(before) && IsHebrew(after),
            '"' => IsHebrew(before) && IsHebrew(after) && LetterLength(text, next + 1) == 0,
            '&' => char.IsUpper(before) && char.IsUpper(after),
            ',' or ':' or '\u202F' => char.IsDigit(before) && char.IsDigit(after),

            // 3.14, ASP.NET and e.g.
            '.' => (char.IsDigit(before) && char.IsDigit(after))
                || (char.IsUpper(before) && char.IsUpper(after) && !text[start..index].ContainsAnyInRange('a', 'z')
                    && !(next + 1 < text.Length && char.IsLower(text[next + 1])))
                || (IsInitial(text, start, index) && LetterLength(text, next + 1) == 0),
            _ => false,
        };
    }

    // A letter, or the vowel point that follows one.
    private static bool IsHebrew(char character) => character is >= '\u05B0' and <= '\u05EA';

    private static bool IsInitial(ReadOnlySpan<char> text, int start, int end) =>
        char.IsLetter(text[end - 1]) && (end - start == 1 || text[end - 2] == '.');

    /// <summary>The signs that end a word: C#, C++, etc., U.S., and the apostrophe of "l'{0}".</summary>
    private int TailLength(ReadOnlySpan<char> text, Token word) => word.Kind != TokenKind.Word ? 0
        : text[word.End..] switch
        {
            ['#', ..] when word.Length == 1 => 1,
            ['+', '+', ..] when word.Length <= 7 => 2,
            ['.', ..] when (word.Length > 2 && IsInitial(text, word.Start, word.End))
                || abbreviations.Contains(text.Slice(word.Start, word.Length + 1)) => 1,
            ['\'' or '’', ..] when clitics.Contains(text.Slice(word.Start, word.Length + 1))
                && !(word.Start > 0 && text[word.Start - 1] is '\'' or '‘') => 1,
            _ => 0,
        };

    private void AddWithClitics(ReadOnlySpan<char> text, Token word, List<Token> tokens)
    {
        while (text.Slice(word.Start, word.Length).IndexOfAny('\'', '’', '´') + 1 is > 0 and var length
            && length < word.Length && clitics.Contains((word with { Length = length }).FormIn(text)))
        {
            tokens.Add(word with { Length = length });
            word = word with { Start = word.Start + length, Length = word.Length - length };
        }

        var form = text.Slice(word.Start, word.Length);
        if (form.ContainsAny('\'', '’', '-') && !clitics.Contains(form))
        {
            for (var cut = Math.Max(1, form.Length - 8); cut < form.Length - 1; cut++)
            {
                if (form[cut..^1].ContainsAny('\'', '’', '-') && clitics.Contains(form[cut..]))
                {
                    tokens.Add(word with { Length = cut });
                    tokens.Add(new(word.Start + cut, word.Length - cut, TokenKind.Word));
                    return;
                }
            }
        }

        tokens.Add(word);
    }
}
