using Lexloom.Evaluation;

namespace Lexloom.Tests.Evaluation;

public sealed class ScoreTests
{
    [Theory]
    [InlineData("Straße", "STRASSE")]
    [InlineData("pale d’ éolienne", "Pale  d'e\u0301olienne")]
    [InlineData("off ‑ shore", "off-shore")]
    [InlineData("ΟΔΟΣ", "οδος")]
    [InlineData("proﬁl", "profil")]
    public void Spellings_of_one_answer_are_equal(string first, string second) =>
        Assert.Equal(AnswerKey.Of(first), AnswerKey.Of(second));

    [Fact]
    public void Accents_count() => Assert.NotEqual(AnswerKey.Of("côte"), AnswerKey.Of("cote"));

    [Fact] // The ranks are 1, 2 (the repeat takes none), none right, and no candidate.
    public void A_lexicon_matches_a_worked_example()
    {
        var score = LexiconScore.Of(
            [new("blade", "pale"), new("wind farm", "parc éolien"), new("wind farm", "ferme éolienne"),
                new("hub", "moyeu"), new("yaw", "lacet")],
            [new("Blade", "pale", 0.5), new("blade", "lame", 0.5), new("wind farm", "parc"), new("wind farm", "Parc"),
                new("wind farm", "ferme éolienne"), new("hub", "centre"), new("tower", "mât")]);
        Assert.Equal((4, 2, 0.25, 0.5), (score.Count, score.Found, score.PrecisionAt(1), score.PrecisionAt(5)));
        Assert.Equal((0.375, 1.5, 0.5), (score.MeanReciprocalRank, score.MeanRank, score.RankDeviation));
        Assert.Equal(new(1.0 / 3, 0.25), score.First);
        Assert.Equal(new(0.25, 0.25), score.FirstWithTies);
        Assert.Equal((3, 0.5), (score.SingleWords.Count, score.MultiWords.MeanReciprocalRank));
    }

    [Fact] // Right at ranks 1 and 4, so AP = (1/1 + 2/4) / 3.
    public void A_term_list_matches_a_worked_example()
    {
        var score = TermListScore.Of(["hub", "rotor", "yaw"], ["Rotor", "rotor", "year", "page", "hub"]);
        Assert.Equal((0.5, 0.02), (score.AveragePrecision, score.PrecisionAt(100)));
        Assert.Equal(1.0 / 3, score.AtCount.F1, precision: 9);
        Assert.Equal(new(0.5, 2.0 / 3), score.Overall);
    }

    [Fact] // |A| = 3, |S| = 2, |A ∩ S| = 1 and |A ∩ P| = 2.
    public void Links_match_a_worked_example()
    {
        var score = LinkScore.Of([[new(0, 0), new(1, 1), new(1, 2, IsSure: false)]],
            [[new(0, 0), new(0, 0), new(1, 2), new(2, 2)], [new(5, 5)]]);
        Assert.Equal((new Accuracy(2.0 / 3, 0.5), 0.4), (score.Accuracy, score.ErrorRate));
    }

    [Fact]
    public void A_bead_with_one_side_counts_in_precision_only() =>
        Assert.Equal(new(Predicted: 4, Right: 2, Gold: 2, Found: 1),
        BeadScore.Of([new([0, 1], [0]), new([2], []), new([3], [1, 2])],
            [new([1, 0], [0]), new([2], []), new([3], [1]), new([], [2])]));

    [Theory] // With one degree of freedom p = 1 − 2 atan(t) / π, and with two p = 1 − t / √(2 + t²).
    [InlineData(new double[] { 1, 3 }, 2, 0.29517)]
    [InlineData(new double[] { 1, 2, 3 }, 3.46410, 0.07418)]
    [InlineData(new double[] { -1, -2, -3, -4, -5 }, -4.24264, 0.01324)]
    [InlineData(new double[] { 1, 2, 3, 4, 5, 6 }, 4.58258, 0.00593)]
    [InlineData(new double[] { 0, 0, 0 }, 0, 1)]
    [InlineData(new double[] { 2, 2, 2 }, double.PositiveInfinity, 0)]
    public void The_t_test_matches_known_values(double[] differences, double t, double p)
    {
        var test = PairedTTest.Of(differences, new double[differences.Length]);
        Assert.Equal(t, test.T, precision: 5);
        Assert.Equal(p, test.P, precision: 5);
    }
}
