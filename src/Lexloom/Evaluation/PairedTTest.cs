namespace Lexloom.Evaluation;

/// <summary>Student's test of whether two systems differ, from their scores on the same items.</summary>
/// <param name="Difference">The mean of first − second.</param>
/// <param name="P">Two-sided: the chance of so large a difference between systems that are equally good.</param>
internal readonly record struct PairedTTest(int Count, double Difference, double T, double P)
{
    public static PairedTTest Of(IEnumerable<double> first, IEnumerable<double> second)
    {
        double[] differences = [.. first.Zip(second, (a, b) => a - b)];
        var n = differences.Length;
        var mean = Accuracy.Share(differences.Sum(), n);
        if (n < 2 || mean == 0)
        {
            return new(n, mean, 0, 1);
        }

        var variance = differences.Sum(difference => (difference - mean) * (difference - mean)) / (n - 1);
        var t = mean / Math.Sqrt(variance / n);
        return new(n, mean, t, Math.Max(1 - ChanceWithin(Math.Abs(t), n - 1), 0));
    }

    // P(|T| < t). For whole degrees of freedom it is a finite series in the powers of cos θ.
    private static double ChanceWithin(double t, int degrees)
    {
        var angle = Math.Atan(t / Math.Sqrt(degrees));
        var (sine, cosine) = Math.SinCos(angle);
        var isOdd = degrees % 2 == 1;
        var (sum, term) = (0.0, isOdd ? cosine : 1);
        for (var power = degrees % 2; power <= degrees - 2; power += 2)
        {
            sum += term;
            term *= cosine * cosine * (power + 1) / (power + 2);
        }

        return isOdd ? 2 / Math.PI * (angle + sine * sum) : sine * sum;
    }
}
