using Lexloom.Statistics;

namespace Lexloom.Alignment.Kraif;

/// <summary>The index of every source unit with every target unit of the same segment pair.</summary>
internal static class IndexTable
{
    /// <returns>For each pair, a row for each source unit and in it a cell for each target unit.</returns>
    public static float[][] Of(Units source, Units target, PairIndex index, Job job)
    {
        var segments = Enumerable.Range(0, source.SegmentCount);
        float[][] cells = [.. segments.Select(segment => new float[source[segment].Length * target[segment].Length])];
        (int Segment, int Row)[] rows =
            [.. segments.SelectMany(segment => source[segment].Select((_, row) => (segment, row)))];
        var rowsOfUnit = new Groups([.. rows.Select(at => source[at.Segment][at.Row].Id)], source.Frequencies.Length);
        var scratch = new (int[] Together, float[] Indices)?[job.Threads];
        job.For(rowsOfUnit.Count, (unit, worker) =>
        {
            var (together, indices) = scratch[worker] ??=
                (new int[target.Frequencies.Length], new float[target.Frequencies.Length]);
            foreach (var at in rowsOfUnit[unit])
            {
                // A unit seen p times beside one seen q times meets it min(p, q) times.
                var (segment, row) = rows[at];
                foreach (var other in target[segment])
                {
                    together[other.Id] += Math.Min(source[segment][row].Count, other.Count);
                }
            }

            foreach (var at in rowsOfUnit[unit])
            {
                var (segment, row) = rows[at];
                for (var column = 0; column < target[segment].Length; column++)
                {
                    var other = target[segment][column].Id;
                    if (together[other] > 0)
                    {
                        // The first meeting measures the two, and clears their count for the next source unit.
                        var table = Contingency.FromMargins(
                            together[other], source.Frequencies[unit], target.Frequencies[other], source.SegmentCount);
                        indices[other] = (float)Measure(index, table, source.Spellings[unit], target.Spellings[other]);
                        together[other] = 0;
                    }

                    cells[segment][row * target[segment].Length + column] = indices[other];
                }
            }
        });
        return cells;
    }

    private static double Measure(PairIndex index, Contingency table, string source, string target) => index switch
    {
        PairIndex.Mi => Association.MutualInformation(table),
        PairIndex.TScore => Association.TScore(table),
        PairIndex.Llr => Association.LogLikelihood(table),
        PairIndex.P0 => Association.Hypergeometric(table),
        PairIndex.Cognate => CognateIndex.Of(source, target),
        _ => Association.Hypergeometric(table) + CognateIndex.Of(source, target),
    };
}
