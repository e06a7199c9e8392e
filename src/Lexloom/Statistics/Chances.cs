namespace Lexloom.Statistics;

/// <summary>Between scores and probabilities.</summary>
internal static class Chances
{
    public static double Logistic(double score) => 1 / (1 + Math.Exp(-score));

    /// <summary>Replaces the scores of rivals by the chance that each is the one.</summary>
    public static void Softmax(Span<double> scores)
    {
        var (best, total) = (double.NegativeInfinity, 0.0);
        foreach (var score in scores)
        {
            best = Math.Max(best, score);
        }

        foreach (ref var score in scores)
        {
            score = Math.Exp(score - best);
            total += score;
        }

        foreach (ref var score in scores)
        {
            score /= total;
        }
    }
}
