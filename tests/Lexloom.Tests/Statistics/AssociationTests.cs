using Lexloom.Statistics;

namespace Lexloom.Tests.Statistics;

public sealed class AssociationTests
{
    // E = 20 for the first cell.
    private static readonly Contingency Worked = new(30, 10, 20, 40);

    [Fact]
    public void Measures_match_a_worked_table()
    {
        Assert.Equal(Math.Log(1.5), Association.MutualInformation(Worked), precision: 9);
        Assert.Equal(10 / Math.Sqrt(30), Association.TScore(Worked), precision: 9);
        Assert.Equal(17.2609, Association.LogLikelihood(Worked), precision: 4);
    }

    [Fact]
    public void Units_that_avoid_each_other_have_no_log_likelihood() =>
        Assert.Equal(0, Association.LogLikelihood(new(1, 50, 50, 1)));

    [Fact]
    public void Margins_larger_than_the_corpus_leave_no_negative_cell() =>
        Assert.Equal(new(8, 7, 4, 0), Contingency.FromMargins(8, 15, 12, 10));
}
