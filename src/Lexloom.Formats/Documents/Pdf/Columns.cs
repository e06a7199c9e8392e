namespace Lexloom.Formats.Documents.Pdf;

/// <summary>Restores reading order on a page whose two columns are drawn row by row.</summary>
/// <remarks>
/// Nearly all programs draw text in reading order, which is then better than any guess from geometry.
/// </remarks>
internal static class Columns
{
    private const int FewestRows = 4;

    public static List<Fragment> InReadingOrder(List<Fragment> page)
    {
        if (page.Count == 0)
        {
            return page;
        }

        var (left, right) = (page.Min(line => line.Left), page.Max(line => line.Right));
        var middle = (left + right) / 2;

        // The cells of a table are also drawn row by row, but they do not run on from one row to the next.
        var rows = page.Zip(page.Skip(1)).Where(pair => pair.First.Right < middle && pair.Second.Left > middle
            && Math.Abs(pair.First.Baseline - pair.Second.Baseline) < pair.First.Size).ToArray();
        var running = rows.Count(row => Math.Min(row.First.Width, row.Second.Width) > 0.25 * (right - left)
            && !char.IsUpper(row.First.Text[0]) && !LineJoiner.EndsSentence(row.First.Text));
        if (running < FewestRows || running * 3 < rows.Length || rows.Length * 4 < page.Count)
        {
            return page;
        }

        // A line across both columns, such as a title, starts a new pair of them.
        var (band, placed) = (0, new List<(Fragment Line, int Band)>());
        foreach (var line in page)
        {
            var isAcross = line.Left < middle && line.Right > middle;
            placed.Add((line, isAcross ? band + 1 : band));
            band += isAcross ? 2 : 0;
        }

        return [.. placed.OrderBy(one => (one.Band, one.Line.Left > middle)).Select(one => one.Line)];
    }
}
