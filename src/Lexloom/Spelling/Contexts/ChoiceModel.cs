namespace Lexloom.Spelling.Contexts;

/// <summary>Rows of measurements, of which one is right.</summary>
internal readonly record struct Choice(double[][] Rows, int Right);

/// <summary>Conditional logistic regression: a row's chance is proportional to exp(weights · row).</summary>
internal static class ChoiceModel
{
    private const int MostSteps = 30;

    public static double Score(double[] weights, double[] row)
    {
        var score = 0.0;
        for (var i = 0; i < row.Length; i++)
        {
            score += weights[i] * row[i];
        }

        return score;
    }

    public static double[] Chances(double[] weights, double[][] rows)
    {
        var scores = Array.ConvertAll(rows, row => Score(weights, row));
        Statistics.Chances.Softmax(scores);
        return scores;
    }

    /// <summary>The most probable weights under a Gaussian prior, by Newton's method.</summary>
    /// <param name="prior">The weights to keep if the choices say nothing.</param>
    /// <param name="firmness">The prior's inverse variance.</param>
    public static double[] Fit(IReadOnlyList<Choice> choices, double[] prior, double firmness)
    {
        var weights = prior;
        var loss = Loss(weights);
        for (var step = 0; step < MostSteps; step++)
        {
            var direction = NewtonStep(choices, weights, prior, firmness);
            var (next, nextLoss) = (weights, double.PositiveInfinity);
            for (var length = 1.0; !(nextLoss <= loss) && length > 1e-3; length /= 2)
            {
                next = [.. weights.Zip(direction, (weight, change) => weight + length * change)];
                nextLoss = Loss(next);
            }

            if (!(nextLoss < loss - 0.01))
            {
                break;
            }

            (weights, loss) = (next, nextLoss);
        }

        return weights;

        double Loss(double[] tried) => firmness / 2 * tried.Zip(prior, (a, b) => (a - b) * (a - b)).Sum()
            - choices.Sum(choice => Math.Log(Chances(tried, choice.Rows)[choice.Right] + double.Epsilon));
    }

    private static double[] NewtonStep(IReadOnlyList<Choice> choices, double[] weights, double[] prior, double firmness)
    {
        var size = weights.Length;
        var gradient = weights.Zip(prior, (weight, mean) => firmness * (mean - weight)).ToArray();
        var curvature = Enumerable.Range(0, size).Select(_ => new double[size]).ToArray();
        var expected = new double[size];
        var offset = new double[size];
        foreach (var (rows, right) in choices)
        {
            var chances = Chances(weights, rows);
            Array.Clear(expected);
            for (var row = 0; row < rows.Length; row++)
            {
                AddScaled(expected, rows[row], chances[row]);
            }

            AddScaled(gradient, rows[right], 1);
            AddScaled(gradient, expected, -1);

            // Leaving out the hopeless rows changes the path to the best weights, but not where it ends.
            for (var row = 0; row < rows.Length; row++)
            {
                if (chances[row] > 1e-3)
                {
                    rows[row].CopyTo(offset, 0);
                    AddScaled(offset, expected, -1);
                    for (var i = 0; i < size; i++)
                    {
                        AddScaled(curvature[i], offset, chances[row] * offset[i]);
                    }
                }
            }
        }

        return Solve(curvature, firmness, gradient);
    }

    /// <summary>
    /// Solves (matrix + ridge · I) x = values in place. It is positive definite, so needs no pivoting.
    /// </summary>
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

    private static void AddScaled(double[] sum, double[] addend, double factor)
    {
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] += factor * addend[i];
        }
    }
}
