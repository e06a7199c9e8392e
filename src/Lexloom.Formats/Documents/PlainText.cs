using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats.Documents;

/// <summary>Reads text that has a paragraph on each line, or that is wrapped to a width.</summary>
internal static class PlainText
{
    private const int NarrowestWrap = 30;
    private const int WidestWrap = 135;

    public static void Read(InputFile file, Prose prose)
    {
        var lines = file.ReadLines().Select(line => line.Text.TrimEnd()).ToArray();
        var trimmed = Array.ConvertAll(lines, line => line.TrimStart());
        var width = WrapWidth(lines);
        var joiner = width > 0 ? new LineJoiner(trimmed) : null;
        for (var i = 0; i < lines.Length; i++)
        {
            var next = i + 1 < lines.Length ? trimmed[i + 1] : "";
            var text = trimmed[i] is ['*' or '-' or '+', ' ', .. var item] ? item : trimmed[i];
            if (joiner is not null && RunsOn(lines[i], next, width))
            {
                prose.Append(joiner.RunOn(text, next), atLine: i + 1);
            }
            else
            {
                prose.Append(text, atLine: i + 1);
                prose.End(isHeading: IsRule(next) && !LineJoiner.EndsSentence(text));
            }
        }
    }

    public static bool IsWrapped(InputFile file) => WrapWidth(FirstLines(file)) > 0;

    /// <summary>Whether the text has paragraphs, rather than a segment on each line.</summary>
    public static bool IsRunning(InputFile file)
    {
        var lines = FirstLines(file);
        var splitter = Language.Of(LanguageCode.Unknown).SentenceSplitter;
        return WrapWidth(lines) > 0
            || lines.Count(line => line.Length == 0 || splitter.Split(line).Count > 1) * 5 > lines.Length;
    }

    private static string[] FirstLines(InputFile file) =>
        file.HeadText().TrimEnd().Split('\n', StringSplitOptions.TrimEntries);

    /// <summary>The width to which the text is wrapped, or 0 if it is not.</summary>
    /// <remarks>
    /// Wrapped lines are nearly equal in length and stop in mid-sentence, which a list of labels is not.
    /// </remarks>
    private static int WrapWidth(string[] lines)
    {
        var followed = lines.Zip(lines.Skip(1))
            .Where(pair => pair.First.Length > 0 && pair.Second.Length > 0 && !IsRule(pair.Second)).ToArray();
        if (followed.Length == 0)
        {
            return 0;
        }

        var width = followed.Select(pair => Columns(pair.First)).Order().ElementAt(followed.Length * 9 / 10);
        var full = Array.FindAll(followed, pair => Columns(pair.First) >= 0.75 * width);
        var cut = full.Count(pair => !LineJoiner.EndsSentence(pair.First));
        var goesOnInCapitals = full.Count(pair => char.IsUpper(pair.Second.TrimStart()[0]));
        return width is >= NarrowestWrap and <= WidestWrap && cut >= 0.5 * full.Length
            && goesOnInCapitals <= 0.7 * full.Length && full.Length >= 0.25 * followed.Length ? width : 0;
    }

    private static bool RunsOn(string line, string next, int width)
    {
        if (line.Length == 0 || next.Length == 0 || IsRule(line.TrimStart()) || IsRule(next))
        {
            return false;
        }

        var nextWord = next.IndexOf(' ') is > 0 and var space ? space : Math.Min(next.Length, 10);
        var isFull = Columns(line) + 1 + nextWord > 0.85 * width;
        return LineJoiner.StartsItem(next)
            ? isFull && char.IsDigit(next[0]) && char.IsLetter(line[^1]) && next[nextWord - 1] == '.'
            : isFull || (char.IsLower(next[0]) && !LineJoiner.EndsSentence(line));
    }

    private static int Columns(string line) =>
        line.Length + line.Count(letter => LineJoiner.IsUnspaced(letter, letter));

    private static bool IsRule(string line) =>
        line.Length >= 3 && line.All(sign => sign is '=' or '-' or '~' or '*' or '_' or '#');
}
