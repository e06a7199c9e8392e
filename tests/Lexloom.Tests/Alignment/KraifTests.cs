using Lexloom.Alignment.Kraif;
using Lexloom.Corpora;
using Lexloom.Statistics;
using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Alignment;

public sealed class KraifTests
{
    // Both rows like the first column best.
    private static readonly float[] Cells = [9, 2, 8, 5];

    [Theory]
    [InlineData("1984", "1984", 0.001)]
    [InlineData("paris", "paris", 0.028)]
    [InlineData("the", "the", 0.979)]
    [InlineData("plan", "plans", 0.280)]
    [InlineData("planning", "plans", 0.497)]
    [InlineData("government", "gouvernement", 0.497)]
    [InlineData("president", "presidente", 0.101)]
    [InlineData("internationalism", "internationalisme", 0.058)]
    [InlineData("house", "maison", 0.979)]
    public void The_cognate_index_follows_the_table_of_the_paper(string source, string target, double chance) =>
        Assert.Equal(-Math.Log(chance), CognateIndex.Of(source, target), precision: 9);

    [Fact] // C(4, 3) C(6, 1) / C(10, 4) = 24 / 210.
    public void P0_is_the_hypergeometric_chance_of_the_table() =>
        Assert.Equal(-Math.Log(24.0 / 210), Association.Hypergeometric(new(3, 1, 1, 5)), precision: 9);

    [Fact]
    public void Max_lets_two_units_share_a_target_and_one_to_one_does_not()
    {
        Assert.Equal([new(0, 0, 9, 2), new(1, 0, 8, 5)], Couples.Pair(Cells, 2, Pairing.Max));
        Assert.Equal([new(0, 0, 9, 2), new(1, 1, 5, 8)], Couples.Pair(Cells, 2, Pairing.OneToOne));
    }

    [Theory]
    [InlineData("Threshold", 0.9, 2)]
    [InlineData("Threshold", 1.0, 1)]
    [InlineData("Relative", 0.5, 1)]
    [InlineData("Differential", 1.6, 2)]
    [InlineData("Differential", 1.7, 1)]
    [InlineData("Differential", 5.0, 0)]
    public void A_filter_keeps_the_best_couples(string filter, double level, int kept)
    {
        var couples = Couples.Pair(Cells, 2, Pairing.Max);
        Assert.Equal(couples[..kept], CoupleFilter.Apply([couples], Enum.Parse<PairFilter>(filter), level)[0]);
    }

    [Fact]
    public void Repeated_units_meet_as_often_as_the_rarer_occurs()
    {
        var settings = new KraifSettings { Units = UnitKind.Form };
        var source = Units.Of(TaggedCorpus.Create(["cat cat cat", "dog", "dog", "dog", "dog", "dog"], "und", new()),
            settings, new());
        var target = Units.Of(TaggedCorpus.Create(["chat chat", "chien", "chien", "chien", "chien", "chien"], "und",
            new()), settings, new());

        // a = 2, the margins are 3 and 2, and n = 6.
        Assert.Equal(Math.Log(2.0 * 6 / (3 * 2)), Assert.Single(IndexTable.Of(source, target, PairIndex.Mi, new())[0]),
            precision: 5);
    }

    [Fact]
    public void A_multi_word_unit_is_linked_as_a_whole()
    {
        var text = KraifAligner.Align(new(SampleMemory.Pairs(), "en", "fr"), isTokenized: false, new(), new());
        var pair = text[SampleMemory.Pairs().FindIndex(pair => pair.Source == "Open this spreadsheet.")];
        Assert.Equal(["feuille", "de", "calcul"],
            pair.Links.Where(link => link.Source == 2).Select(link => pair.TargetWords[link.Target]));
    }
}
