namespace Lexloom.Alignment.Sentences;

/// <summary>A place between sentences: how many of each side lie before it.</summary>
internal readonly record struct Point(int Source, int Target);

/// <summary>The points that an alignment may pass: for each source position, a range of target positions.</summary>
/// <remarks>Neither end of the range ever moves back, and the ranges of neighbouring rows overlap.</remarks>
internal sealed class Corridor
{
    private readonly int[] first;
    private readonly int[] last;
    private readonly int[] cellsBefore;

    private Corridor(Point start, int[] first, int[] last)
    {
        (Start, this.first, this.last) = (start, first, last);
        cellsBefore = new int[first.Length + 1];
        for (var row = 0; row < first.Length; row++)
        {
            cellsBefore[row + 1] = cellsBefore[row] + last[row] - first[row] + 1;
        }
    }

    public Point Start { get; }

    public Point End => new(Start.Source + first.Length - 1, last[^1]);

    public int CellCount => cellsBefore[^1];

    /// <summary>All that lies between each point and the next, and a margin around it.</summary>
    /// <param name="points">In order, from the start of both documents to their end.</param>
    /// <param name="budget">About the most cells to have. Wide stretches are narrowed to their diagonal to fit.</param>
    public static Corridor Through(IReadOnlyList<Point> points, int margin, long budget)
    {
        var (start, end) = (points[0], points[^1]);
        var steps = points.Zip(points.Skip(1)).ToArray();
        var reach = end.Target - start.Target + 1;
        while (reach > margin && steps.Sum(step => (step.Second.Source - step.First.Source + 1L)
            * Math.Min(step.Second.Target - step.First.Target, 2 * reach)) > budget)
        {
            reach = reach * 3 / 4;
        }

        var rows = end.Source - start.Source + 1;
        var (first, last) = (new int[rows], new int[rows]);
        Array.Fill(first, int.MaxValue);
        foreach (var (from, to) in steps)
        {
            var slope = (double)(to.Target - from.Target) / (to.Source - from.Source + 1);
            for (var step = 0; step <= to.Source - from.Source; step++)
            {
                var row = from.Source - start.Source + step;
                first[row] = Math.Min(first[row], from.Target + Math.Max((int)(slope * step) - reach, 0));
                last[row] = Math.Max(last[row], Math.Min(from.Target + (int)(slope * (step + 1)) + reach, to.Target));
            }
        }

        return new(start,
            [.. first.Select((_, row) => Math.Max(first[Math.Max(row - margin, 0)] - margin, start.Target))],
            [.. last.Select((_, row) => Math.Min(last[Math.Min(row + margin, rows - 1)] + margin, end.Target))]);
    }

    public int First(int source) => first[source - Start.Source];

    public int Last(int source) => last[source - Start.Source];

    /// <summary>The number of a point, below <see cref="CellCount"/>; −1 if it lies outside.</summary>
    public int Cell(int source, int target)
    {
        var row = source - Start.Source;
        return row >= 0 && target >= first[row] && target <= last[row] ? cellsBefore[row] + target - first[row] : -1;
    }

    /// <summary>The same points, with source and target changing places.</summary>
    public Corridor Transposed()
    {
        var columns = End.Target - Start.Target + 1;
        var (top, bottom) = (new int[columns], new int[columns]);
        for (var row = 0; row < first.Length; row++)
        {
            var back = first.Length - 1 - row;
            bottom.AsSpan((first[row] - Start.Target)..(last[row] - Start.Target + 1)).Fill(Start.Source + row);
            top.AsSpan((first[back] - Start.Target)..(last[back] - Start.Target + 1)).Fill(Start.Source + back);
        }

        return new(new(Start.Target, Start.Source), top, bottom);
    }
}
