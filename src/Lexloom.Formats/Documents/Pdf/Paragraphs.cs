namespace Lexloom.Formats.Documents.Pdf;

/// <summary>Groups lines into paragraphs, and joins those that a column, a page or its footnotes cut in two.</summary>
internal static class Paragraphs
{
    // How many footnotes or captions may stand between the halves of a paragraph.
    private const int MostInterruptions = 8;

    public static List<List<Fragment>> Of(IReadOnlyList<Fragment> lines)
    {
        var leading = UsualLeading(lines);
        var paragraphs = new List<List<Fragment>>();
        var margins = RightMargins(lines);
        var marginOf = new Dictionary<Fragment, double>(ReferenceEqualityComparer.Instance);
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            marginOf[line] = margins[i];
            var isNew = i == 0
                || (LineJoiner.StartsItem(line.Text) && !IsMidSentence(lines[i - 1], line, margins[i - 1]));
            var paragraph = isNew ? null
                : IsBelow(lines[i - 1], line) ? RunsOn(paragraphs, lines[i - 1], line, margins[i - 1], leading)
                : Interrupted(paragraphs, line, marginOf);
            if (paragraph is null)
            {
                paragraphs.Add([line]);
            }
            else
            {
                paragraph.Add(line);
            }
        }

        return paragraphs;
    }

    private static List<Fragment>? RunsOn(List<List<Fragment>> paragraphs, Fragment above, Fragment line, double margin,
        double leading)
    {
        var paragraph = paragraphs.FindLast(one => ReferenceEquals(one[^1], above))!;
        var goesOn = !LineJoiner.EndsSentence(above.Text);
        var isIndented = line.Left > above.Left + 0.7 * line.Size && !LineJoiner.StartsItem(paragraph[0].Text);
        var isClose = line.Baseline - above.Baseline < 1.2 * leading * Math.Max(line.Size, above.Size);
        var isAlike = (line.HasSizeOf(above) || line.IsCode || above.IsCode)
            && (line.IsBold == above.IsBold || char.IsLower(line.Text[0]));
        return isClose && isAlike && (goesOn || !isIndented) && (goesOn || !line.IsCode || paragraph[0].IsCode)
            && (IsFull(above, line, margin) || (goesOn && char.IsLower(line.Text[0]) && !above.IsCode))
            ? paragraph
            : null;
    }

    /// <summary>
    /// The unfinished paragraph that the first line of a column or page goes on with, if there is one.
    /// </summary>
    private static List<Fragment>? Interrupted(List<List<Fragment>> paragraphs, Fragment line,
        Dictionary<Fragment, double> marginOf)
    {
        var paragraph = paragraphs.TakeLast(MostInterruptions)
            .LastOrDefault(one => one[^1].Size > 0.94 * line.Size || one[^1].IsCode);
        if (paragraph is not [.., var last] || line.IsBold != last.IsBold || !(last.HasSizeOf(line) || line.IsCode)
            || paragraph[0].IsCode || LineJoiner.EndsSentence(last.Text))
        {
            return null;
        }

        var isElsewhere = line.Page > last.Page || line.Baseline < last.Baseline - 3 * line.Size;
        var isLong = last.Width > 12 * last.Size;
        return isElsewhere && isLong && (char.IsLower(line.Text[0]) || IsFull(last, line, marginOf[last]))
            ? paragraph
            : null;
    }

    // "3. " or "- " at the start of a line may be the end of "in step 3." or a dash.
    private static bool IsMidSentence(Fragment above, Fragment line, double margin) => char.IsLetter(above.Text[^1])
        && !Prose.Bullets.Contains(line.Text[0]) && above.Width > 20 * above.Size
        && margin - above.Right < 2 * line.Size;

    /// <summary>Whether the next line's first word would not have fitted, so that the break was forced.</summary>
    private static bool IsFull(Fragment line, Fragment next, double margin)
    {
        var word = LineJoiner.IsUnspaced(next.Text[0], next.Text[0]) ? 2
            : next.Text.IndexOf(' ') is > 0 and var space ? space + 3 : next.Text.Length;
        return line.Right + 1.2 * next.Width * word / next.Text.Length + line.Size > margin;
    }

    private static bool IsBelow(Fragment above, Fragment line) => line.Page == above.Page
        && line.Baseline > above.Baseline + 0.5 * line.Size && line.Left < above.Right && above.Left < line.Right;

    /// <summary>For each line, how far right the lines near it in its column reach.</summary>
    private static double[] RightMargins(IReadOnlyList<Fragment> lines)
    {
        const int near = 6;
        var margins = new double[lines.Count];
        for (var i = 0; i < lines.Count; i++)
        {
            margins[i] = lines[i].Right;
            for (var up = i; up > Math.Max(i - near, 0) && IsBelow(lines[up - 1], lines[up]); up--)
            {
                margins[i] = Math.Max(margins[i], lines[up - 1].IsCode ? 0 : lines[up - 1].Right);
            }

            var end = Math.Min(i + near, lines.Count);
            for (var down = i + 1; down < end && IsBelow(lines[down - 1], lines[down]); down++)
            {
                margins[i] = Math.Max(margins[i], lines[down].IsCode ? 0 : lines[down].Right);
            }
        }

        return margins;
    }

    /// <summary>The distance between the lines of a paragraph, in font sizes: the median inside sentences.</summary>
    private static double UsualLeading(IReadOnlyList<Fragment> lines)
    {
        var steps = lines.Zip(lines.Skip(1))
            .Where(pair => IsBelow(pair.First, pair.Second) && pair.First.HasSizeOf(pair.Second)
                && !pair.First.IsCode && !LineJoiner.EndsSentence(pair.First.Text)
                && !char.IsUpper(pair.Second.Text[0]))
            .Select(pair => (pair.Second.Baseline - pair.First.Baseline) / pair.First.Size).Order().ToArray();
        return steps.Length > 0 ? steps[steps.Length / 2] : 1.3;
    }
}
