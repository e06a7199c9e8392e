namespace Lexloom.Text;

/// <summary>Finds where the sentences of a paragraph end.</summary>
/// <param name="abbreviations">Words whose full stop ends no sentence, listed with it.</param>
/// <param name="ordinalsTakeFullStop">Whether "3." may mean "third", as in German.</param>
internal sealed class SentenceSplitter(WordSet abbreviations, bool ordinalsTakeFullStop)
{
    private const string Closers = ")]\"'”’»“«」』）";

    /// <summary>The sentences, without the white space around them.</summary>
    /// <remarks>An empty line ends a sentence. A single line break does not, since text may be wrapped.</remarks>
    public List<Range> Split(ReadOnlySpan<char> text)
    {
        var sentences = new List<Range>();
        var start = 0;
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] == '\n' && text[(index + 1)..].TrimStart(" \t\r") is ['\n', ..])
            {
                Add(text, start, index, sentences);
                start = index;
            }
            else if (IsStop(text[index]) || IsGreekQuestionMark(text, index))
            {
                var end = EndOfClosers(text, index);
                if (EndsSentence(text[start..index], text[index], text[end..]))
                {
                    Add(text, start, end, sentences);
                    start = end;
                }

                index = end - 1;
            }
        }

        Add(text, start, text.Length, sentences);
        return sentences;
    }

    private static bool IsStop(char character) =>
        character is '.' or '!' or '?' or '…' or '؟' or '۔' or '।' or '։' or '\u037E' || IsWideStop(character);

    private static bool IsGreekQuestionMark(ReadOnlySpan<char> text, int index) =>
        text[index] == ';' && index > 0 && text[index - 1] is >= 'ά' and <= 'ώ';

    private static bool IsWideStop(char character) => character is '。' or '！' or '？' or '｡';

    private static int EndOfClosers(ReadOnlySpan<char> text, int stop)
    {
        var end = stop + 1;
        while (end < text.Length)
        {
            if (IsStop(text[end]) || (Closers.Contains(text[end]) && !(IsWideStop(text[stop]) && text[end] == '“')))
            {
                end++;
            }
            else if (text[end..] is [' ' or '\u00A0' or '\u202F', '»', ..] && text[(end + 2)..] is [] or [<= ' ', ..])
            {
                end += 2;
            }
            else
            {
                break;
            }
        }

        return end;
    }

    private bool EndsSentence(ReadOnlySpan<char> before, char stop, ReadOnlySpan<char> after)
    {
        if (IsWideStop(stop))
        {
            return true;
        }

        var next = after.TrimStart();
        if (next.Length == after.Length || next.TrimStart("(\"'“‘«[ ") is not [var first, ..]
            || char.IsLower(first) || first is ',' or ';' or ':')
        {
            return false;
        }

        if (stop != '.')
        {
            return true;
        }

        var start = before.Length;
        while (start > 0 && (char.IsLetterOrDigit(before[start - 1]) || before[start - 1] == '.'))
        {
            start--;
        }

        var word = before[start..];
        if (word.Length is 1 or 2 or 3 && char.IsDigit(word[0]) && char.IsDigit(word[^1]))
        {
            var numbersAnItem = before[..start].IsWhiteSpace();
            return !numbersAnItem && !(ordinalsTakeFullStop && word.Length <= 2);
        }

        var isInitial = word is [var letter] && (char.IsUpper(letter) || next is [_, '.', ..]);
        return !isInitial && !(word is [.., '.', var last] && char.IsLetter(last))
            && !abbreviations.Contains(string.Concat(word, "."));
    }

    private static void Add(ReadOnlySpan<char> text, int start, int end, List<Range> sentences)
    {
        var sentence = text[start..end].TrimStart();
        if (!sentence.IsEmpty)
        {
            sentences.Add((end - sentence.Length)..(end - sentence.Length + sentence.TrimEnd().Length));
        }
    }
}
