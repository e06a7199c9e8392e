using Lexloom.Comparable.Contexts;
using Lexloom.Comparable.Papers;
using Lexloom.Comparable.Texts;
using Lexloom.Statistics;

namespace Lexloom.Tests.Comparable;

public sealed class PaperTests
{
    // N(1) = 12, N(2) = 4, N(3) = N(6) = N(9) = 1. The rows sum to 17 and 21.
    private static readonly ContextTable Counts = Table([1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3], [1, 1, 1, 1, 2, 6, 9]);

    [Theory]
    [InlineData("AddOne", 2, 3, 4)]
    [InlineData("Lidstone", 1.2, 2.2, 3.2)]
    [InlineData("GoodTuring", 0.6667, 0.75, 3)] // 2·4/12; 3·1/4; and N(4) = 0.
    [InlineData("Katz", 0.3333, 2, 3)] // A = 6·1/12: (2/3 − A)/(1 − A); below 0, so kept; (3 − 3A)/(1 − A).
    [InlineData("KneserNey", 0.53125, 2.65625, 4.78125)] // (r − 0.75)·17/8.
    [InlineData("JelinekMercer", 0.6100, 0.6767, 2.6684)] // 0.8·r* + 0.2·17·c*/38, where c* is 6/7, 6/7 and 3.
    public void Smoothing_matches_a_worked_table(string name, double once, double twice, double thrice)
    {
        var row = Smoother.Apply(Counts, Enum.Parse<Smoothing>(name), delta: 0.2).Cells.ValuesOf(0);

        Assert.Equal(once, row[0], tolerance: 1e-4);
        Assert.Equal(twice, row[8], tolerance: 1e-4);
        Assert.Equal(thrice, row[11], tolerance: 1e-4);
    }

    [Theory] // Counts of 1, 1 and 2 grow to 3, 7 and 11, so the line is 6r − 1. No pair was seen 3 times.
    [InlineData("MeanIncrease", 1, 5)]
    [InlineData("Mean", 2, 11)]
    [InlineData("Max", 1, 7)]
    [InlineData("Max", 3, 17)]
    [InlineData("Regression", 4, 23)]
    public void Prediction_matches_a_worked_table(string name, double count, double expected) => Assert.Equal(expected,
        new CountPredictor(Table([1, 1], [2]), Table([3, 7, 4], [11])).Predict(Enum.Parse<Smoothing>(name), count),
            1e-9);

    [Theory] // The first cell's table is 30, 10, 20, 40.
    [InlineData("Mi", 0.4055)]
    [InlineData("Llr", 17.2609)]
    [InlineData("Odds", 1.7472)] // ln (30.5·40.5 / (10.5·20.5)).
    public void Weights_match_a_worked_table(string name, double expected) => Assert.Equal(expected,
        PaperVectors.Weigh(Table([30, 10], [20, 40]), Enum.Parse<AssociationMeasure>(name)).Cells.Values[0], 1e-4);

    [Theory] // (1, 2, 2) against (3, 0, 4).
    [InlineData("Cosine", 11 / 15.0)]
    [InlineData("Jaccard", 3 / 9.0)]
    [InlineData("Tanimoto", 11 / 23.0)]
    public void Similarities_match_worked_vectors(string name, double expected) => Assert.Equal(expected,
        new SimilaritySearch(Table([1, 2, 2]), [0]).Compare([0, 2], [3, 4], Enum.Parse<Similarity>(name))[0], 1e-6);

    [Fact]
    public void A_weight_is_split_by_the_frequencies_of_its_translations() =>
        Assert.Equal((2.5f, 17.5f), (DirectTransfer.Share(20, 5, 40), DirectTransfer.Share(20, 35, 40)));

    [Fact]
    public void Fusion_sums_the_best_twenty_of_each_list()
    {
        Scored[] first = [.. Enumerable.Range(0, 21).Select(target => new Scored(target, 0.5f))];

        var fused = ScoreFusion.Fuse([first, [new(20, 0.75f), new(3, 0.5f)]]);

        Assert.Equal([new(3, 0.5f), new(20, 0.375f), new(0, 0.25f)], fused[..3]);
    }

    [Fact]
    public void A_window_of_seven_is_three_content_words_on_each_side()
    {
        var side = SideOf("en", "The tower of the turbine carries a rotor with blades of fibre and resin in winter.");
        var counts = new ContextCounter(side, splitsCompounds: false).Window([1, 1, 1], sentences: 0);

        Assert.Equal(["blade", "carry", "fiber", "resin", "tower", "turbine"],
            counts.Cells.ColumnsOf(side.Words.Find("rotor")).ToArray()
                .Select(word => side.Words.Texts[word].Replace("fibre", "fiber")).Order());
    }

    [Fact]
    public void A_sentence_context_reaches_one_sentence_to_each_side()
    {
        var side = SideOf("en", "The sea.", "The tower.", "The rotor.", "The blade.", "The sky.");
        var vectors = new PaperVectors(side, null, false).Of(new() { Context = ContextKind.Sentence });

        Assert.Equal(["blade", "tower"],
            vectors.Cells.ColumnsOf(side.Words.Find("rotor")).ToArray().Select(word => side.Words.Texts[word]).Order());
    }

    [Fact]
    public void Word_by_word_keeps_only_what_the_target_text_has()
    {
        var source = SideOf("en", "The wind speed is high.", "We measure the wind speed.");
        var target = SideOf("fr", "La vitesse du vent est forte.", "On mesure la vitesse du vent.",
            "Son allure plaît.");
        var dictionary =
            new SeedDictionary([("wind", "vent"), ("speed", "allure"), ("speed", "vitesse")], source, target);

        var found = new WordByWord(source, target, dictionary).Translate(source.FindEntry("wind speed"));

        Assert.Equal("vitesse du vent", CandidateForm.Of(target, Assert.Single(found), isPlural: false).Text);
    }

    private static Side SideOf(string language, params string[] sentences) =>
        new(TaggedText.Of(sentences.Select(text => new PlacedSentence(text, default)), language, "und", new()));

    private static ContextTable Table(params float[][] rows) => new(new SparseMatrix(
        [.. Enumerable.Range(0, rows.Length + 1).Select(row => rows[..row].Sum(cells => cells.Length))],
        [.. rows.SelectMany(cells => Enumerable.Range(0, cells.Length))],
        [.. rows.SelectMany(cells => cells)]), rows.Length, Kinds: 10);
}
