namespace Lexloom.Tests.Cli;

public sealed class EvaluateTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("lexicon", "hub\tmoyeu\n", "source\ttarget\tconfidence\nhub\taxe\t0.6\nhub\tmoyeu\t0.4\n", "MRR",
        "0.5000")]
    [InlineData("lexicon", "source\ttarget\n", "source\ttarget\tconfidence\nsource\ttarget\t1\n", "P@1", "1.0000")]
    [InlineData("terms", "hub\r\nyaw\r\n", "term\tscore\tfrequency\nhub\t1\t2\n", "AP", "0.5000")]
    [InlineData("links", "0-0 1?1\n\n", "0-0 1-1\n2-2\nnot read\n", "AER", "0.2500")]
    [InlineData("sentences", "0, 1\t0\n\t1\n", "0,1\t0\t0.9\n2\t1\n", "precision", "0.5000")]
    public void Each_kind_of_file_is_scored(string kind, string gold, string predicted, string measure, string value) =>
        Assert.Equal(value, Evaluate(kind, gold, predicted).Rows.Single(row => row[0] == measure)[1]);

    [Fact]
    public void Swapped_lexicons_get_a_warning()
    {
        var (gold, ranked) = ("hub\tmoyeu\n", "source\ttarget\tconfidence\nhub\taxe\t0.6\n");

        Assert.Contains("Name the gold file first.", Evaluate("lexicon", ranked, gold).Error);
        Assert.Empty(Evaluate("lexicon", gold, ranked).Error);
    }

    [Theory]
    [InlineData("lexicon", "a\tb\n", "a\tb\na b\n", "predicted:2: The line has no tab.")]
    [InlineData("terms", "\n", "hub\n", "gold: The gold holds no terms.")]
    [InlineData("links", "0-0\n", "0-99999999999\n", "predicted:1: '0-99999999999' is not a link.")]
    [InlineData("links", "0-0\n0-0\n", "0-0\n", "has 1 lines, but the gold has 2")]
    [InlineData("sentences", "0\t0\n", "0-0\n", "predicted:1: The line is not a bead.")]
    public void A_bad_file_is_named_with_its_fault(string kind, string gold, string predicted, string message)
    {
        var result = Evaluate(kind, gold, predicted);
        Assert.Equal(2, result.Code);
        Assert.Contains(message, result.Error);
    }

    [Fact] // The reciprocal ranks differ by 1, 1 and 0.
    public void Two_outputs_are_compared()
    {
        var gold = "a\tx\nb\ty\nc\tz\n";
        var rows = Evaluate("lexicon", gold, gold, "--against", scratch.Write("other", "c\tz\n")).Rows;
        Assert.Equal([["difference", "0.6667"], ["t", "2.0000"], ["p", "0.1835"]], rows[^3..].Select(row => row[..2]));
    }

    [Fact]
    public void Documents_are_summed()
    {
        var rows = Evaluate("sentences", "0\t0\n", "0\t0\n", scratch.Write("g", "0\t0\n1\t1\n2\t2\n"),
            scratch.Write("p", "0,1,2\t0,1,2\n")).Rows;
        Assert.Contains(["recall", "0.2500"], rows);
    }

    private ToolResult Evaluate(string kind, string gold, string predicted, params string[] more) =>
        Tool.Run(["evaluate", kind, scratch.Write("gold", gold), scratch.Write("predicted", predicted), .. more]);
}
