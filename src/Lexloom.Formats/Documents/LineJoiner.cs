using System.Text.RegularExpressions;

namespace Lexloom.Formats.Documents;

/// <summary>Undoes line breaks, and tells a word that was hyphenated to fit from one that has a hyphen.</summary>
/// <remarks>The document is its own dictionary: how it spells the word elsewhere decides.</remarks>
internal sealed partial class LineJoiner
{
    private readonly Dictionary<string, int> counts = new(StringComparer.OrdinalIgnoreCase);

    // Word processors break lines at hyphens but add none, unless they are asked to.
    private readonly bool hyphenates;

    public LineJoiner(IReadOnlyList<string> lines)
    {
        var breaks = new List<(string Before, string After)>();
        string? before = null;
        foreach (var line in lines)
        {
            var (words, next) = (Word().Matches(line), BrokenWord(line));
            foreach (var word in words.Take((before is null ? 0 : 1)..^(next is null ? 0 : 1)))
            {
                counts[word.Value] = counts.GetValueOrDefault(word.Value) + 1;
            }

            if (before is not null && words.Count > 0)
            {
                breaks.Add((before, words[0].Value));
            }

            before = next;
        }

        hyphenates = breaks.Count(cut => Count(cut.Before + cut.After) > 0) * 2
            >= breaks.Count(cut => Count($"{cut.Before}-{cut.After}") > 0);
    }

    /// <summary>Whether both are of a script that puts no space between words, so that a line break is none.</summary>
    public static bool IsUnspaced(char before, char after) => IsWide(before) && IsWide(after);

    public static bool EndsSentence(string line) =>
        line.AsSpan().TrimEnd(" \u00A0\u202F\"'»”’)」』")
            is [.., '.' or '!' or '?' or ':' or '…' or '。' or '！' or '？' or '।'];

    public static bool StartsItem(string line) => Prose.Bullets.Contains(line[0]) || Item().IsMatch(line);

    /// <summary>A line as it runs on into the next: with a space after it, or with or without its hyphen.</summary>
    public string RunOn(string line, string next)
    {
        if (BrokenWord(line) is not { } before
            || Word().Match(next) is not { Success: true, Index: 0, Value: var after })
        {
            return line is [.., not ' ', '-' or '/'] ? line : line + " ";
        }

        // "Ein- und Ausgabe", "pre- and post-war".
        if (after is "und" or "oder" or "and" or "or" or "och" or "og" && Count(before + after) == 0)
        {
            return line + " ";
        }

        var (joined, hyphenated) = (Count(before + after), Count($"{before}-{after}"));
        var keepsHyphen = line[^1] != '\u00AD' && (joined + hyphenated > 0
            ? hyphenated > joined
            : !hyphenates || (char.IsUpper(after[0]) && char.IsLower(before[^1])) || IsCompound(before, after));
        return keepsHyphen ? line : line[..^1];
    }

    private static bool IsWide(char letter) => letter is (>= '\u3001' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF9F');

    private static string? BrokenWord(string line) =>
        line is [.., var last, '-' or '‐' or '\u00AD'] && char.IsLetter(last) ? Word().Matches(line)[^1].Value : null;

    [GeneratedRegex(@"\p{L}[\p{L}\p{M}]*(?:-[\p{L}\p{M}]+)*")]
    private static partial Regex Word();

    [GeneratedRegex(@"^([-–—*+]|\(?(\d{1,2}|[a-z])\)|\d{1,2}\.)\s")]
    private static partial Regex Item();

    private bool IsCompound(string before, string after) =>
        before.Length > 2 && after.Length > 2 && Count(before) > 0 && Count(after) > 0;

    private int Count(string word) => counts.GetValueOrDefault(word);
}
