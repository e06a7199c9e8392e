using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Tests.Spelling;

namespace Lexloom.Tests.Cli;

public sealed class CognatesTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Train => scratch.Write("pairs.tsv",
        string.Concat(Dialect.Training.Select(pair => $"{pair.Source}\t{pair.Target}\n")) + "gumpe\tspringen\n");

    private string Lexicon =>
        scratch.Write("words.txt", string.Join('\n', [.. Dialect.Words, "Kulums", "Dorus", "dorus"]));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Answers_keep_the_capitals_of_the_list_and_show_their_edits()
    {
        var result = Run("chueluems\ndorues\nDorues\ngumpe\ndorues chueluems", "--train", Train, "--candidates", "1",
            "--edits");
        Assert.Equal(["source", "target", "confidence", "language"], result.Rows[0][..4]);
        Assert.Equal(["Kulums", "dorus", "Dorus", "springen", "dorus Kulums"], result.Rows[1..].Select(row => row[1]));
        Assert.Equal("ch → k, ue → u, ue → u", result.Rows[1][^1]);
    }

    [Fact]
    public void A_saved_model_answers_as_the_trained_one_and_lists_its_rules()
    {
        var model = scratch.PathOf("dialect.model");
        var trained = Run("chueluems", "--train", Train, "--save-model", model);
        Assert.Equal(trained.Output, Run("chueluems", "--spelling-model", model).Output);
        Assert.Equal(["ue", "u"], Tool.Run("cognates", "--spelling-model", model, "--rules", "-").Rows[1][..2]);
    }

    [Fact]
    public void A_bridge_carries_answers_into_a_third_language()
    {
        var bridge = scratch.Write("bridge.csv", "en,de\ncabbage,kulums\nthorn,dorus\n");
        var result = Run("chueluems\nzzz", "--train", Train, "--target", "de", "--bridge", bridge);
        Assert.Equal(["chueluems", "cabbage", "en", "via Kulums"],
            new[] { 0, 1, 3, 4 }.Select(column => result.Rows[1][column]));
        Assert.Contains("No answer for 1 term: zzz.", result.Error);
    }

    [Fact]
    public void The_counts_of_a_corpus_decide_a_tie()
    {
        var corpus = scratch.Write("text.txt", "The hat is red. A hut, a hut, 12 huts.");
        var result = Tool.Pipe("hot\n", "cognates", "--corpus", corpus, "--terms", "-", "--model", "levenshtein");
        Assert.Equal(["hut", "hat"], result.Rows[1..3].Select(row => row[1]));
    }

    [Theory]
    [InlineData("w.txt", "Haus\t1200\nder\t7\n")]
    [InlineData("w.txt", "Haus 1200\nder 7\n")]
    [InlineData("w.txt", "   1200 Haus\n      7 der\n")]
    [InlineData("w.tsv", "1\tHaus\t1,200\n2\tder\t7.0\n")]
    [InlineData("w.tsv", "Wortliste\n\nWort\tAnzahl\nHaus\t1.200\nder\t7\n")]
    [InlineData("w.tsv", "Haus\t１２００\nder\t７\n")]
    [InlineData("w.csv", "word;count\nHaus;1 200\nder;7,0\n")]
    public void A_frequency_list_is_read_in_its_usual_layouts(string name, string text) =>
        Assert.Equal([("Haus", 1200), ("der", 7)],
            FrequencyList.Read(InputFiles.One(scratch.Write(name, text), new())));

    [Theory]
    [InlineData("w.txt", "Haus\n\nin der\nnull\n")]
    [InlineData("w.dic", "3\nHaus/EPm\nin der\nnull/X\n")]
    public void A_plain_list_has_no_counts(string name, string text) =>
        Assert.Equal([("Haus", 0), ("in der", 0), ("null", 0)],
            FrequencyList.Read(InputFiles.One(scratch.Write(name, text), new())));

    [Theory]
    [InlineData("trigram, not 'neural'", "--model", "neural")]
    [InlineData("--generate is for", "--generate", "100")]
    [InlineData("trained already", "--spelling-model", "x", "--model", "bigram")]
    [InlineData("one place", "--rules", "-")]
    [InlineData("No term looks enough like")]
    public void Wrong_usage_gets_a_message(string message, params string[] arguments)
    {
        var result = Run("日本語", arguments);
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void Unusable_files_are_named()
    {
        Assert.Contains("far.tsv: Every pair is more than 2 edits apart",
            Run("a", "--train", scratch.Write("far.tsv", "дом\thouse\nкот\tcat\n"), "--model", "unigram").Error);
        Assert.Contains("pairs.tsv: This is no spelling model", Run("a", "--spelling-model", Train).Error);
        Assert.Contains("blank.txt: The file has no words", WithLexicon("blank.txt", "\n \n"));
        Assert.Contains("odd.tsv:3: 'many' is not a count", WithLexicon("odd.tsv", "a\t1\nb\t2\nc\tmany\n"));

        string WithLexicon(string name, string text) =>
            Tool.Pipe("a\n", "cognates", "--terms", "-", "--lexicon", scratch.Write(name, text)).Error;
    }

    [Fact]
    public void Pairs_that_are_all_unrelated_get_a_warning()
    {
        var pairs = scratch.Write("mixed.tsv",
            string.Join('\n', Dialect.Words[..60].Zip(Dialect.Words[100..], (a, b) => $"{a}\t{b}")));
        var result = Run("dorues", "--train", pairs);
        Assert.Equal(0, result.Code);
        Assert.Contains("warning: Of pairs held out of training", result.Error);
    }

    private ToolResult Run(string terms, params string[] arguments) =>
        Tool.Pipe(terms, ["cognates", "--lexicon", Lexicon, "--terms", "-", .. arguments]);
}
