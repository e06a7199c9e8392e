using System.Net;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Documents;

/// <summary>Reads SubRip and WebVTT subtitles. A sentence that runs over several cues is put together again.</summary>
internal static partial class Subtitles
{
    // Subtitles with no punctuation would otherwise be one endless sentence.
    private const int MostLinesInSentence = 12;

    public static void Read(InputFile file, Prose prose)
    {
        var spoken = SpokenLines(file);
        var run = 0;
        foreach (var (index, (text, number, startsCue)) in spoken.Index())
        {
            var before = index > 0 ? spoken[index - 1].Text : "";
            var words = text.TrimStart('-', '–', '—', ' ');
            var resumes = Ellipsis().Replace(words, "") is [var first, ..] && char.IsLower(first);
            if (words.Length < text.Length || ++run >= MostLinesInSentence || (startsCue && !resumes
                && (LineJoiner.EndsSentence(before) || before is [.., '♪' or ']' or ')'])))
            {
                prose.End();
                run = 0;
            }

            // "I was..." and "...going" mark a cut between cues, not a pause.
            var isResumed = index + 1 < spoken.Count && Ellipsis().IsMatch(spoken[index + 1].Text);
            prose.Append(Ellipsis().Replace(isResumed ? words.TrimEnd('.', '…') : words, "") + " ", atLine: number);
        }

        prose.End();
    }

    private static List<(string Text, int Number, bool StartsCue)> SpokenLines(InputFile file)
    {
        var lines = file.ReadLines().ToArray();
        if (!lines.Any(line => Times().IsMatch(line.Text)))
        {
            throw new InputException(new(file.Name), "No line gives the times of a subtitle.",
                "Check that cues start like '00:00:01,000 --> 00:00:02,500', or rename the file to .txt.");
        }

        var spoken = new List<(string, int, bool)>();
        var (inCue, startsCue) = (false, false);
        foreach (var (index, line) in lines.Index())
        {
            if (Times().IsMatch(line.Text))
            {
                inCue = startsCue = true;
            }
            else if (string.IsNullOrWhiteSpace(line.Text))
            {
                // Some editors leave an empty line inside a cue; in WebVTT it may start a comment.
                inCue &= file.Extension != ".vtt";
            }
            else if (inCue && !NumbersCue(index)
                && WebUtility.HtmlDecode(Styling().Replace(line.Text, "")).Trim() is { Length: > 0 } text)
            {
                spoken.Add((text, line.Number, startsCue));
                startsCue = false;
            }
        }

        return spoken;

        bool NumbersCue(int index) =>
            int.TryParse(lines[index].Text, out _) && index + 1 < lines.Length
                && Times().IsMatch(lines[index + 1].Text);
    }

    [GeneratedRegex(@"^\s*\d+:[\d:,.]+\s*-->")]
    private static partial Regex Times();

    [GeneratedRegex(@"</?[a-zA-Z\d][^<>]*>|\{\\[^{}]*\}")]
    private static partial Regex Styling();

    [GeneratedRegex(@"^(\.\.\.|…)\s*")]
    private static partial Regex Ellipsis();
}
