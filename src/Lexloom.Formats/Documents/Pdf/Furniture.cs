namespace Lexloom.Formats.Documents.Pdf;

/// <summary>Finds page headers, footers and page numbers.</summary>
/// <remarks>
/// They stand apart from the text, at the same height on page after page, and most of them repeat but for their
/// figures. The height decides, so a running title that appears only once goes with the rest.
/// </remarks>
internal static class Furniture
{
    private const double Margin = 0.2;
    private const int RowsInMargin = 3;

    public static HashSet<Fragment> Find(IReadOnlyList<List<Fragment>> pages, double bodySize)
    {
        var rows = pages.SelectMany(page => OuterRows(page, top: true).Concat(OuterRows(page, top: false)))
            .Where(row => row[0].Size < 1.3 * bodySize).ToArray();
        var pagesWith = rows.SelectMany(row => row).DistinctBy(line => (Pattern(line), line.Page))
            .CountBy(Pattern).ToDictionary();
        var furniture = new HashSet<Fragment>();
        foreach (var height in rows.GroupBy(row => Height(row[0])))
        {
            var repeated = height.Count(row => row.Any(line => pagesWith[Pattern(line)] > 1));
            var isUsual = repeated * 2 >= height.Count() && repeated * 4 >= pages.Count;
            furniture.UnionWith(height.Where(row => isUsual || (row is [var only] && IsPageNumber(only.Text)))
                .SelectMany(row => row));
        }

        return furniture;
    }

    /// <summary>
    /// The first few rows from one edge, if a gap parts them from the text or they are at the very edge.
    /// </summary>
    private static IEnumerable<Fragment[]> OuterRows(List<Fragment> page, bool top)
    {
        var rows = page.GroupBy(Height).OrderBy(row => top ? row.Key : -row.Key).Take(RowsInMargin + 1)
            .Select(row => row.ToArray()).ToArray();
        var apart = 0;
        for (var i = 0; i < Math.Min(rows.Length, RowsInMargin); i++)
        {
            var line = rows[i][0];
            var fromEdge = top ? line.Depth : 1 - line.Depth;
            var gap = i + 1 < rows.Length ? Math.Abs(rows[i + 1][0].Baseline - line.Baseline) : double.MaxValue;
            apart = fromEdge < Margin / 3 || (fromEdge < Margin && gap > 1.7 * line.Size) ? i + 1 : apart;
        }

        return rows.Take(apart);
    }

    private static int Height(Fragment line) => (int)Math.Round(line.Baseline / 2);

    private static (string Text, int Height) Pattern(Fragment line) =>
        (IsPageNumber(line.Text) ? "" : string.Concat(line.Text.Where(letter => !char.IsDigit(letter))), Height(line));

    private static bool IsPageNumber(string text) =>
        text.Length < 12 && (!text.Any(char.IsLetter) || !text.AsSpan().ContainsAnyExcept("ivxl"));
}
