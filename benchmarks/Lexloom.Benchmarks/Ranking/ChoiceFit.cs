using System.Numerics.Tensors;
using Lexloom.Statistics;

namespace Lexloom.Benchmarks.Ranking;

/// <summary>Some rivals, of which at least one is right.</summary>
internal sealed record Choice(float[][] Signals, bool[] IsRight, double Weight = 1)
{
    /// <summary>A question of yes or no is a choice between its signals and none.</summary>
    public static Choice Binary(float[] signals, bool isRight) =>
        new([signals, new float[signals.Length]], [isRight, !isRight]);
}

/// <summary>
/// Fits a linear model so that the softmax of its scores falls on the right rivals, by Newton's method.
/// </summary>
internal static class ChoiceFit
{
    private const int Steps = 15;
    private const double Shrinkage = 3;

    public static LinearModel<TSignal> Fit<TSignal>(IEnumerable<Choice> choices)
        where TSignal : struct, Enum
    {
        var useful = choices.Where(choice => choice.IsRight.Contains(true) && choice.IsRight.Contains(false)).ToList();
        var weights = new double[LinearModel<TSignal>.Size];
        var model = new LinearModel<TSignal>(weights);
        for (var step = 0; step < Steps; step++)
        {
            // Each row is one of the curvature matrix, and then the slope.
            var system = weights.Select((weight, row) => (double[])
                [.. weights.Select((_, column) => row == column ? Shrinkage : 0), -Shrinkage * weight]).ToArray();
            useful.ForEach(choice => Add(choice, [.. choice.Signals.Select(signals => model.Score(signals))], system));
            var change = Solve(system);
            var damping = Math.Min(1, 1 / change.Max(Math.Abs));
            for (var signal = 0; signal < weights.Length; signal++)
            {
                weights[signal] += damping * change[signal];
            }
        }

        return model;
    }

    private static void Add(Choice choice, double[] chances, double[][] system)
    {
        Chances.Softmax(chances);
        var right = chances.Where((_, rival) => choice.IsRight[rival]).Sum() + double.Epsilon;
        var (mean, gaps) = (new double[system.Length], new double[system.Length]);
        foreach (var (signals, chance) in choice.Signals.Zip(chances))
        {
            for (var signal = 0; signal < mean.Length; signal++)
            {
                mean[signal] += chance * signals[signal];
            }
        }

        for (var rival = 0; rival < chances.Length; rival++)
        {
            for (var row = 0; row < system.Length; row++)
            {
                gaps[row] = choice.Signals[rival][row] - mean[row];
            }

            var weight = choice.Weight * chances[rival];
            for (var row = 0; row < system.Length; row++)
            {
                system[row][^1] += choice.IsRight[rival] ? weight / right * gaps[row] : 0;
                TensorPrimitives.MultiplyAdd(gaps, weight * gaps[row], system[row].AsSpan(..^1),
                    system[row].AsSpan(..^1));
            }
        }
    }

    // Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting.
    private static double[] Solve(double[][] system)
    {
        foreach (var (pivot, pivotRow) in system.Index())
        {
            foreach (var row in system.Where(row => row != pivotRow))
            {
                TensorPrimitives.MultiplyAdd(pivotRow, -row[pivot] / pivotRow[pivot], row, row);
            }
        }

        return [.. system.Select((row, pivot) => row[^1] / row[pivot])];
    }
}
