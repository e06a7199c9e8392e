using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Cli;

public sealed class AlignWordsTests : IDisposable
{
    private const string Toy =
        "the house ||| la maison\nthe red house ||| la maison rouge\nthe car ||| la voiture\nred ||| rouge\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_input_line_gets_an_output_line()
    {
        var result = Tool.Pipe($"{Toy}\nalone ||| \nthe car ||| la voiture\n", "align", "words", "-", "--tokenized");
        Assert.Equal("0-0 1-1\n0-0 1-2 2-1\n0-0 1-1\n0-0\n\n\n0-0 1-1\n", result.Output);
    }

    [Fact]
    public void A_saved_model_aligns_new_text_and_names_the_words()
    {
        var model = scratch.PathOf("toy.aligner");
        Assert.Equal(0, Tool.Pipe(Toy, "align", "words", "-", "--save-model", model).Code);
        var rows = Tool.Pipe("The red car\tLa voiture rouge\n", "align", "words", "-", "--model", model, "--format",
            "words").Rows;
        Assert.Equal(["source=target", "The=La", "red=rouge", "car=voiture"], rows.Select(row => $"{row[0]}={row[1]}"));
    }

    [Fact]
    public void Tsv_gives_the_tokens_that_the_links_count()
    {
        var rows = Tool.Pipe(SampleMemory.Tsv(SampleMemory.Pairs()), "align", "words", "-", "--format", "tsv").Rows;
        Assert.Equal(["source", "target", "links", "probabilities", "score"], rows[0]);
        Assert.Equal(("This layout is empty .", "Cette mise en page est vide ."), (rows[1][0], rows[1][1]));
        Assert.EndsWith("2-4 3-5 4-6", rows[1][2]);
    }

    [Theory]
    [InlineData("--index takes one of mi, t-score, llr, p0, cognate, pc", "--index", "dice")]
    [InlineData("belong to --method kraif", "--method", "hmm", "--units", "form")]
    [InlineData("--filter-level needs a --filter", "--filter-level", "2")]
    [InlineData("has no model", "--method", "kraif", "--save-model", "x")]
    [InlineData("There is no such file", "--model", "missing.aligner")]
    public void Options_that_cannot_work_are_refused(string message, params string[] options)
    {
        var result = Tool.Pipe(Toy, ["align", "words", "-", .. options]);
        Assert.Equal(2, result.Code);
        Assert.Contains(message, result.Error);
    }
}
