using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Tells a keyword or name, which a translator rightly copies, from a term left untranslated.</summary>
internal static class Quotations
{
    private const string Opening = "\"'`‘“«„「[<=|/$:.";
    private const string Closing = "\"'`’”»“」]>=|(";

    /// <summary>Whether the target has the very letters of a source phrase, and they look like code there.</summary>
    public static bool IsCopiedCode(TaggedCorpus source, Mention mention, string target)
    {
        var phrase = mention.Phrase;
        var text = source.Corpus.Segments[phrase.Segment];
        var (start, length) = source.Corpus.CharactersOf(phrase).GetOffsetAndLength(text.Length);
        var end = start + length;

        // A term may be only a part of a name: "icon-size", "file.txt".
        var word = text.AsSpan(start..end);
        if (mention.Letters is not null && (word.Contains('.') || (word.Contains('-') && text != target)))
        {
            return target.AsSpan().Contains(word,
                word.Contains('.') ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
        }

        var copy = target.AsSpan().IndexOf(word);
        if (copy < 0 || (text == target && char.IsUpper(text[0]) && !Capitals.AreAll(text)))
        {
            return false;
        }

        var (first, last) = (source.Folded.Start(phrase.Segment), source.Folded.Start(phrase.Segment + 1));
        var tokens = source.Corpus.Tokens;

        // In a title, every word has a capital, and so none is marked as a name.
        var isName = phrase.Start > first && char.IsUpper(text[start])
            && Enumerable.Range(first, last - first).Any(at => IsCodeWord(at) && char.IsLower(Initial(at)));
        return isName || Capitals.AreAll(text[start..end])
            || (Copies(start, end) && (IsMarked(text, start, end) || IsQuoted(target, copy, copy + length)))
            || (phrase.Start > first && IsCodeWord(phrase.Start - 1) && Copies(tokens[phrase.Start - 1].Start, end))
            || (phrase.End < last && IsCodeWord(phrase.End) && Copies(start, tokens[phrase.End].End));

        char Initial(int position) => text[source.Corpus.Tokens[position].Start];

        bool IsCodeWord(int position) =>
            source.Corpus.Tokens[position].Kind is TokenKind.Word or TokenKind.Code && !source.FunctionWords[position];

        bool Copies(int from, int to) => target.AsSpan().IndexOf(text.AsSpan(from..to)) is >= 0 and var at
            && target.AsSpan(at + to - from) is var rest && (rest.IsEmpty || !char.IsLower(rest[0]));
    }

    /// <summary>Whether the target has a name as the source does, and not inside a longer word: "GitHub".</summary>
    public static bool IsCopiedName(string name, string target)
    {
        for (var at = target.IndexOf(name, StringComparison.Ordinal); at >= 0;
            at = target.IndexOf(name, at + 1, StringComparison.Ordinal))
        {
            if (!GoesOn(at - 1) && !GoesOn(at + name.Length))
            {
                return true;
            }
        }

        return false;

        // The letters of another script end a name as a space does.
        bool GoesOn(int at) => at >= 0 && at < target.Length && char.IsAsciiLetter(target[at]);
    }

    // "file", file=, file() and default:LTR. An apostrophe before a letter is not a quotation mark.
    private static bool IsMarked(string text, int start, int end) =>
        (start > 0 && Opening.Contains(text[start - 1])) || text.AsSpan(end) switch
        {
            [':', > ' ', ..] => true,
            ['\'' or '’', 's', ..] or ['(', 's', ')', ..] or [] => false,
            var rest => Closing.Contains(rest[0]),
        };

    private static bool IsQuoted(string text, int start, int end) =>
        start > 0 && end < text.Length && Opening.Contains(text[start - 1]) && Closing.Contains(text[end]);
}
