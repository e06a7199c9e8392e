namespace Lexloom.Alignment.Kraif;

/// <summary>Two units of one segment pair that are taken to translate each other.</summary>
/// <param name="RunnerUp">The index of the source unit's best other target.</param>
internal readonly record struct Couple(int Row, int Column, float Index, float RunnerUp);

/// <summary>Kraif's two ways to pair the units of a segment.</summary>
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
        var bestFirst = Enumerable.Range(0, cells.Length).Where(cell => cells[cell] > 0)
            .OrderBy(cell => (-cells[cell], OffDiagonal(cell)));
        foreach (var cell in bestFirst)
        {
            var (row, column) = Math.DivRem(cell, columns);
            if (!rowTaken[row] && !columnTaken[column])
            {
                (rowTaken[row], columnTaken[column]) = (true, pairing == Pairing.OneToOne);
                couples.Add(new(row, column, cells[cell], RunnerUp(cells.AsSpan(row * columns, columns), column)));
            }
        }

        return [.. couples];

        double OffDiagonal(int cell) => Math.Abs((cell / columns + 0.5) / rows - (cell % columns + 0.5) / columns);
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
