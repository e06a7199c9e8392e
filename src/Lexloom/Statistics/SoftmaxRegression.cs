using System.Numerics;

namespace Lexloom.Statistics;

/// <summary>Rows of measurements that compete, of which at least one is right.</summary>
/// <param name="Weight">How many cases it counts for.</param>
internal sealed record Contest<T>(T[][] Rows, bool[] IsRight, double Weight = 1)
{
    /// <summary>A contest in which just one row is right.</summary>
    public Contest(T[][] rows, int right)
        : this(rows, [.. rows.Select((_, row) => row == right)])
    {
    }
}

/// <summary>Conditional logistic regression: a row's chance is proportional to exp(weights · row).</summary>
/// <typeparam name="T">Of the measurements. <see cref="float"/> halves the memory of a large set.</typeparam>
internal static class SoftmaxRegression<T>
    where T : INumberBase<T>
{
    private const int MostSteps = 30;
    private const double ShortestStep = 1e-3;
    private const double LeastGain = 0.01;
    private const double Hopeless = 1e-3;

    public static double[] ChancesOf(double[] weights, T[][] rows)
    {
        var scores = Array.ConvertAll(rows, row => Score(weights, row));
        Chances.Softmax(scores);
        return scores;
    }

    /// <summary>The most probable weights under a Gaussian prior, by Newton's method.</summary>
    /// <param name="prior">The weights to keep if the contests say nothing.</param>
    /// <param name="firmness">The prior's inverse variance.</param>
    public static double[] Fit(IReadOnlyList<Contest<T>> contests, double[] prior, double firmness)
    {
        var weights = prior;
        var loss = Loss(weights);
        for (var step = 0; step < MostSteps; step++)
        {
            // A whole step may overshoot, so it is halved until it does not.
            var direction = NewtonStep(contests, weights, prior, firmness);
            var (next, nextLoss) = (weights, double.PositiveInfinity);
            for (var length = 1.0; nextLoss > loss && length > ShortestStep; length /= 2)
            {
                next = [.. weights.Zip(direction, (weight, change) => weight + length * change)];
                nextLoss = Loss(next);
            }

            var gains = nextLoss < loss - LeastGain;
            if (!gains)
            {
                break;
            }

            (weights, loss) = (next, nextLoss);
        }

        return weights;

        double Loss(double[] tried) => firmness / 2 * tried.Zip(prior, (a, b) => (a - b) * (a - b)).Sum()
            - contests.Sum(contest => contest.Weight * Math.Log(ChanceOfRight(tried, contest) + double.Epsilon));
    }

    private static double ChanceOfRight(double[] weights, Contest<T> contest) =>
        ChancesOf(weights, contest.Rows).Where((_, row) => contest.IsRight[row]).Sum();

    private static double[] NewtonStep(IReadOnlyList<Contest<T>> contests, double[] weights, double[] prior,
        double firmness)
    {
        var gradient = weights.Zip(prior, (weight, mean) => firmness * (mean - weight)).ToArray();
        var curvature = Array.ConvertAll(weights, _ => new double[weights.Length]);
        foreach (var (rows, isRight, weight) in contests)
        {
            // The slope is the mean of the right rows less the mean of all, each row counted by its chance.
            var chances = ChancesOf(weights, rows);
            var expected = Mean(rows, chances);
            var rightRows = rows.Where((_, row) => isRight[row]).ToArray();
            AddScaled(gradient, Mean(rightRows, ChancesOf(weights, rightRows)), weight);
            AddScaled(gradient, expected, -weight);

            // Leaving out the hopeless rows changes the path to the best weights, but not where it ends.
            foreach (var (row, chance) in rows.Zip(chances).Where(row => row.Second > Hopeless))
            {
                var offset = Array.ConvertAll(row, double.CreateTruncating);
                AddScaled(offset, expected, -1);
                for (var i = 0; i < offset.Length; i++)
                {
                    AddScaled(curvature[i], offset, weight * chance * offset[i]);
                }
            }
        }

        return Solve(curvature, firmness, gradient);
    }

    /// <summary>Solves (matrix + ridge · I) x = values in place, by Gauss-Jordan elimination.</summary>
    /// <remarks>The matrix is positive definite, so it needs no pivoting.</remarks>
    private static double[] Solve(double[][] matrix, double ridge, double[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            matrix[i][i] += ridge;
        }

        for (var pivot = 0; pivot < values.Length; pivot++)
        {
            for (var i = 0; i < values.Length; i++)
            {
                var factor = i == pivot ? 0 : -matrix[i][pivot] / matrix[pivot][pivot];
                AddScaled(matrix[i], matrix[pivot], factor);
                values[i] += factor * values[pivot];
            }
        }

        return [.. values.Select((value, i) => value / matrix[i][i])];
    }

    private static double Score(double[] weights, T[] row)
    {
        var score = 0.0;
        for (var i = 0; i < row.Length; i++)
        {
            score += weights[i] * double.CreateTruncating(row[i]);
        }

        return score;
    }

    private static double[] Mean(T[][] rows, double[] chances)
    {
        var mean = new double[rows[0].Length];
        for (var row = 0; row < rows.Length; row++)
        {
            AddScaled(mean, rows[row], chances[row]);
        }

        return mean;
    }

    private static void AddScaled<TAddend>(double[] sum, TAddend[] addend, double factor)
        where TAddend : INumberBase<TAddend>
    {
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] += factor * double.CreateTruncating(addend[i]);
        }
    }
}
