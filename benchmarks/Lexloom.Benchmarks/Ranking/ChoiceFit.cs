using Lexloom.Statistics;

namespace Lexloom.Benchmarks.Ranking;

/// <summary>Some rivals, and which of them are right. It teaches nothing if all are, or none.</summary>
internal sealed record Choice(float[][] Signals, bool[] IsRight, double Weight = 1)
{
    /// <summary>A question of yes or no is a choice between its signals and none.</summary>
    public static Choice Binary(float[] signals, bool isRight) =>
        new([signals, new float[signals.Length]], [isRight, !isRight]);
}

/// <summary>Fits a linear model so that the softmax of its scores falls on the right rivals.</summary>
internal static class ChoiceFit
{
    private const double Shrinkage = 3;

    public static LinearModel<TSignal> Fit<TSignal>(IEnumerable<Choice> choices)
        where TSignal : struct, Enum
    {
        var contests = choices.Where(choice => choice.IsRight.Contains(true) && choice.IsRight.Contains(false))
            .Select(choice => new Contest<float>(choice.Signals, choice.IsRight, choice.Weight));
        return new(SoftmaxRegression<float>.Fit([.. contests], new double[LinearModel<TSignal>.Size], Shrinkage));
    }
}
