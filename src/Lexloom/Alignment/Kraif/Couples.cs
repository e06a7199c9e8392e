namespace Lexloom.Alignment.Kraif;

/// <summary>Two units of one segment pair that are taken to translate each other.</summary>
/// <param name="RunnerUp">The index of the source unit's best other target.</param>
internal readonly record struct Couple(int Row, int Column, float Index, float RunnerUp);

/// <summary>Kraif's two ways to pair the units of a segment, and his three filters.</summary>
internal static class Couples
{
    /// <summary>
    /// The couples of one segment pair, the best first. Of equal ones, the one nearest the diagonal wins.
    /// </summary>
    public static Couple[] Pair(float[] cells, int columns, Pairing pairing)
    {
        var rows = cells.Length / Math.Max(columns, 1);
        var (rowTaken, columnTaken) = (new bool[rows], new bool[columns]);
        var couples = new List<Couple>();
        foreach (var cell in Enumerable.Range(0, cells.Length).Where(cell => cells[cell] > 0)
            .OrderBy(
                cell => (-cells[cell], Math.Abs((cell / columns + 0.5) / rows - (cell % columns + 0.5) / columns))))
        {
            var (row, column) = Math.DivRem(cell, columns);
            if (!rowTaken[row] && !columnTaken[column])
            {
                (rowTaken[row], columnTaken[column]) = (true, pairing == Pairing.OneToOne);
                couples.Add(new(row, column, cells[cell], RunnerUp(cells.AsSpan(row * columns, columns), column)));
            }
        }

        return [.. couples];
    }

    /// <param name="couples">Those of every segment pair.</param>
    /// <param name="level">
    /// Null for the level that did best in the paper, or for one in the middle of its range.
    /// </param>
    public static Couple[][] Filter(Couple[][] couples, PairFilter filter, double? level)
    {
        var mean = couples.SelectMany(own => own).Select(couple => (double)couple.Index).DefaultIfEmpty().Average();
        return Array.ConvertAll(couples, own => filter switch
        {
            PairFilter.Threshold => Array.FindAll(own, couple => couple.Index > (level ?? 0.5) * mean),
            PairFilter.Relative =>
                own[..(int)Math.Round(Math.Min(level ?? 0.8, 1) * own.Length, MidpointRounding.AwayFromZero)],
            PairFilter.Differential => Array.FindAll(own, couple => couple.Index >= (level ?? 2) * couple.RunnerUp),
            _ => own,
        });
    }

    private static float RunnerUp(ReadOnlySpan<float> row, int chosen)
    {
        var best = 0f;
        for (var column = 0; column < row.Length; column++)
        {
            best = column == chosen ? best : Math.Max(best, row[column]);
        }

        return best;
    }
}
