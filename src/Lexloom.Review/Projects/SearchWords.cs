using System.Text.RegularExpressions;
using Lexloom.Text;

namespace Lexloom.Review.Projects;

/// <summary>Splits text for the concordance's index, for its queries and for its highlights alike.</summary>
/// <remarks>
/// An index is stored, so this must not change as the tokenizer improves. In scripts that have no spaces each
/// character is a word, and so any run of them can be found.
/// </remarks>
internal static partial class SearchWords
{
    private const string Unspaced = @"\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF\u3040-\u30FF\u3400-\u9FFF\uF900-\uFAFF"
        + @"\uFF66-\uFF9F\uAC00-\uD7AF";

    // A shorter beginning would match much of the memory, and slowly.
    private const int ShortestBeginning = 3;

    /// <summary>The words as they are indexed, with spaces between.</summary>
    public static string ToIndex(string text) => string.Join(' ', Split(text).Select(word => word.Key));

    /// <summary>An FTS5 phrase whose last word may go on; null if the text has no word.</summary>
    public static string? ToQuery(string text) => Split(text) is [.., var last]
        ? $"\"{ToIndex(text)}\"{(last.Key.Length >= ShortestBeginning ? "*" : "")}"
        : null;

    /// <summary>Where any of the phrases stands in a text, in order and without overlap.</summary>
    public static List<Range> Find(string text, IEnumerable<string> phrases)
    {
        var words = Split(text);
        var wanted = phrases.Select(Split).Where(phrase => phrase.Count > 0)
            .OrderByDescending(phrase => phrase.Count).ToList();
        var found = new List<Range>();
        for (var start = 0; start < words.Count; start++)
        {
            if (wanted.Find(phrase => StandsAt(phrase, words, start)) is { } phrase)
            {
                found.Add(words[start].Place.Start..words[start + phrase.Count - 1].Place.End);
                start += phrase.Count - 1;
            }
        }

        return found;
    }

    private static bool StandsAt(List<Word> phrase, List<Word> words, int start) => start + phrase.Count <= words.Count
        && phrase.Index().All(one => one.Index == phrase.Count - 1 && one.Item.Key.Length >= ShortestBeginning
            ? words[start + one.Index].Key.StartsWith(one.Item.Key, StringComparison.Ordinal)
            : words[start + one.Index].Key == one.Item.Key);

    private static List<Word> Split(string text)
    {
        var words = new List<Word>();
        foreach (var match in WordPattern().EnumerateMatches(text))
        {
            var place = match.Index..(match.Index + match.Length);
            if (Folding.CaseAndAccents(text[place]) is { Length: > 0 } key)
            {
                words.Add(new(key, place));
            }
        }

        return words;
    }

    [GeneratedRegex($@"[\p{{L}}\p{{M}}\p{{N}}-[{Unspaced}]]+|[{Unspaced}]|\p{{Cs}}{{2}}")]
    private static partial Regex WordPattern();

    private readonly record struct Word(string Key, Range Place);
}
