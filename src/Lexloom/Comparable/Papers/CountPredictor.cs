using Lexloom.Comparable.Contexts;

namespace Lexloom.Comparable.Papers;

/// <summary>Hazem and Morin's prediction: what becomes of a count in a small corpus once that grows.</summary>
internal sealed class CountPredictor
{
    /// <summary>The small corpus is the first of this many parts of the large one.</summary>
    public const int Parts = 20;

    private readonly Dictionary<int, (double Sum, double Max, int Pairs)> bySmallCount = [];
    private readonly double slope;
    private readonly double intercept;

    /// <param name="small">With the same rows and columns as <paramref name="large"/>.</param>
    public CountPredictor(ContextTable small, ContextTable large)
    {
        var spread = new float[large.Width];
        for (var row = 0; row < small.WordCount; row++)
        {
            // Every pair of the small corpus is in the large one, so what earlier rows left here is never read.
            for (var cell = large.Cells.RowStarts[row]; cell < large.Cells.RowStarts[row + 1]; cell++)
            {
                spread[large.Cells.Columns[cell]] = large.Cells.Values[cell];
            }

            for (var cell = small.Cells.RowStarts[row]; cell < small.Cells.RowStarts[row + 1]; cell++)
            {
                var (count, grown) = ((int)small.Cells.Values[cell], spread[small.Cells.Columns[cell]]);
                var (sum, max, pairs) = bySmallCount.GetValueOrDefault(count);
                bySmallCount[count] = (sum + grown, Math.Max(max, grown), pairs + 1);
            }
        }

        // Least squares over all pairs. With one count only, there is no line to fit but that through 0.
        var n = bySmallCount.Sum(one => (double)one.Value.Pairs);
        var x = bySmallCount.Sum(one => (double)one.Key * one.Value.Pairs);
        var y = bySmallCount.Sum(one => one.Value.Sum);
        var xx = bySmallCount.Sum(one => (double)one.Key * one.Key * one.Value.Pairs);
        var xy = bySmallCount.Sum(one => one.Key * one.Value.Sum);
        slope = bySmallCount.Count > 1 ? ((n * xy) - (x * y)) / ((n * xx) - (x * x)) : n > 0 ? y / x : 1;
        intercept = bySmallCount.Count > 1 ? (y - (slope * x)) / n : 0;
    }

    /// <summary>A count that the small corpus lacks is predicted by the regression. No count shrinks.</summary>
    public double Predict(Smoothing model, double count) =>
        Math.Max(count, (model, bySmallCount.GetValueOrDefault((int)count)) switch
        {
            (Smoothing.Regression, _) or (_, { Pairs: 0 }) => (slope * count) + intercept,
            (Smoothing.Max, var seen) => seen.Max,

            // r + the mean of (large − r) is the mean of the large counts.
            (_, var seen) => seen.Sum / seen.Pairs,
        });
}
