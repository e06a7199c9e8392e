using Lexloom.Statistics;

namespace Lexloom.Tests.Statistics;

public sealed class SoftmaxRegressionTests
{
    [Fact] // The first row wins three times in four, so its weight is the log odds, ln 3.
    public void Fit_finds_the_log_odds_of_weighted_contests()
    {
        float[][] rows = [[1], [0]];
        Contest<float>[] contests = [new(rows, [true, false], Weight: 3000), new(rows, [false, true], Weight: 1000)];

        Assert.Equal(Math.Log(3), SoftmaxRegression<float>.Fit(contests, [0], firmness: 0.01)[0], tolerance: 0.01);
    }

    [Fact] // The last row is right half the time, so e^w / (2 + e^w) = 1/2.
    public void Fit_lets_several_right_rows_share_their_chance()
    {
        double[][] rows = [[0], [0], [1]];
        Contest<double>[] contests = [new(rows, [true, true, false], 1000), new(rows, [false, false, true], 1000)];

        Assert.Equal(Math.Log(2), SoftmaxRegression<double>.Fit(contests, [0], firmness: 0.01)[0], tolerance: 0.01);
    }

    [Fact]
    public void Fit_keeps_the_prior_where_nothing_is_known() =>
        Assert.Equal([0.5, -2], SoftmaxRegression<double>.Fit([], [0.5, -2], firmness: 3));
}
