using Lexloom.Corpora;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads text in which each line is a pair. Every line gives one, even an empty line.</summary>
internal static class ParallelLines
{
    public static UnitSource Open(InputFile source, InputFile target, string? sourceLanguage, string? targetLanguage) =>
        new(target, "line-parallel text", Read(source, target)
            .Select(pair => new Unit(pair.Place, new(sourceLanguage, pair.Source), new(targetLanguage, pair.Target))));

    /// <summary>Two files, whose lines are counted before any is paired.</summary>
    public static IEnumerable<SegmentPair> Read(InputFile source, InputFile target)
    {
        CheckCounts(source, target);
        return source.ReadLines().Zip(target.ReadLines(),
            (one, other) => new SegmentPair(one.Text, other.Text) { Place = new(target.Name, one.Number) });
    }

    /// <summary>A tab or <c>|||</c>, whichever most lines have; null if the file is not text of that kind.</summary>
    public static string? DelimiterOf(InputFile file)
    {
        if (file.WasFound || file.Extension == ".csv" || Archive.IsZip(file) || !IsPlain(file))
        {
            return null;
        }

        var lines = file.ReadLines().Where(line => line.Text.Length > 0).Take(200).ToList();
        var (bars, tabs) = (lines.Count(line => line.Text.Contains(DelimitedText.FastAlign)),
            lines.Count(line => line.Text.Contains('\t')));
        var (delimiter, count) = bars >= tabs ? (DelimitedText.FastAlign, bars) : ("\t", tabs);
        return 2 * count >= Math.Max(1, lines.Count) ? delimiter : null;
    }

    /// <summary>Whether the file is of no format that says what it is.</summary>
    public static bool IsPlain(InputFile file) =>
        BitextFormats.Bilingual(file) is null && BitextFormats.Keyed(file) is null;

    /// <summary>One file with a tab or <c>|||</c> between the sides. No line is taken for a header.</summary>
    public static IEnumerable<SegmentPair> Read(InputFile file, string delimiter)
    {
        foreach (var (text, number) in file.ReadLines())
        {
            var sides = text.Split(delimiter, 3, StringSplitOptions.TrimEntries);
            if (sides is [{ Length: > 0 }])
            {
                var name = delimiter == DelimitedText.FastAlign ? delimiter : "tab";
                file.Warn(number, $"This line, and perhaps later ones, has no {name}, so its target is empty.");
            }

            yield return new(sides[0], sides.Length > 1 ? sides[1] : "") { Place = new(file.Name, number) };
        }
    }

    // Blank lines that an editor left at the end of one file shift nothing, if both texts end on the same line.
    private static void CheckCounts(InputFile source, InputFile target)
    {
        var (one, other) = (Count(source.ReadLines()), Count(target.ReadLines()));
        if (one.Lines != other.Lines && one.LastText != other.LastText)
        {
            throw new InputException(new(source.Name),
                $"It has {Wording.Count(one.Lines, "line")}, "
                + $"but {target.Name} has {Wording.Count(other.Lines, "line")}.",
                "Each line must translate the line of that number. For other texts, use 'lexloom align sentences'.");
        }

        static (int Lines, int LastText) Count(IEnumerable<Line> lines) => lines.Aggregate((Lines: 0, LastText: 0),
            (count, line) => (line.Number, string.IsNullOrWhiteSpace(line.Text) ? count.LastText : line.Number));
    }
}
