using Lexloom.Tests.Parallel;
using Lexloom.Tests.Senses;

namespace Lexloom.Tests.Cli;

public sealed class SensesTests : IDisposable
{
    private static readonly string Memory = SampleMemory.Tsv(KeyMemory.Pairs());

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Unasked_it_lists_the_words_with_several_senses_in_the_columns_of_the_contract() => Assert.Equal(
        [["source", "sense", "target"], ["key", "1", "touche"], ["key", "2", "clé"]],
        Tool.Pipe(Memory, "senses", "-").Rows.Select(row => row[..3]));

    [Fact]
    public void A_terminal_gets_each_sense_with_its_share_and_an_example()
    {
        var result = Tool.Pipe(Memory, "senses", "-", "--term", "key", "--term", "unicorn", "--format", "table");
        Assert.Matches(@"2\. clé \(12\)  40%\n +near: message.*\n.* key .*\n.* clé ", result.Output);
        Assert.Contains("No sense was found for 'unicorn'", result.Error);
    }

    [Fact]
    public void Tbx_has_a_concept_for_each_sense_with_its_synonyms_inside()
    {
        var tbx = Tool.Pipe(Memory, "extract", "-", "--terms", scratch.Write("terms.txt", "key\nlayout"), "--format",
            "tbx");
        Assert.Equal(["key touche", "key clé", "layout mise en page disposition"],
            System.Xml.Linq.XDocument.Parse(tbx.Output).Descendants("termEntry")
                .Select(concept => string.Join(' ', concept.Descendants("term").Select(term => term.Value))));
    }

    [Theory]
    [InlineData("--method", "apidianaki")]
    [InlineData("--context-side", "target")]
    public void The_papers_method_links_the_translations_that_share_contexts(params string[] options)
    {
        var pairs = KeyMemory.Pairs().Select((pair, index) =>
            index % 2 == 0 ? pair : pair with { Target = pair.Target.Replace("touche", "manette") });
        var memory = SampleMemory.Tsv(pairs);
        Assert.Equal(["1 manette", "1 touche"], Tool.Pipe(memory, ["senses", "-", "--term", "key", .. options])
            .Rows[1..]
            .Select(row => $"{row[1]} {row[2]}").Order());
        var row = Tool.Pipe(memory,
            ["choose", "-", "--term", "key", "--sentence", "My finger is on the key.", .. options]).Rows[1];
        Assert.Equal(["manette", "touche"], new[] { row[1], row[4] }.Order());
        Assert.Equal(["context", "finger"], row[5..]);
    }

    [Fact]
    public void Choose_gives_a_row_for_each_case_and_the_same_from_a_saved_model()
    {
        var cases = scratch.Write("cases.tsv",
            "word\tsentence\nkey\t\"Encrypt the \"\"key\"\".\"\tignored\n\nunicorn\tA unicorn.\nkey\tPress the key.\n");
        var model = scratch.PathOf("terms.chooser");
        var result = Tool.Pipe(Memory, "choose", "-", "--cases", cases, "--threads", "3");
        Assert.Equal([["word", "translation"], ["key", "clé"], ["unicorn", ""], ["key", "touche"]],
            result.Rows.Select(row => row[..2]));
        Assert.Contains("no translation of 'unicorn'", result.Error);
        Assert.Contains("seems to be English and French", result.Error);
        Assert.Equal(0,
            Tool.Pipe(Memory, "choose", "-", "--save-model", model, "--cases", cases, "--threads", "1").Code);
        Assert.Equal(result.Output, Tool.Run("choose", "--model", model, "--cases", cases).Output);
        Assert.Equal(0, Tool.Pipe(Memory, "choose", "-", "--save-model", model).Code);
        Assert.Equal("clé", Tool.Run("choose", "--model", model, "--cases", cases).Rows[1][1]);
    }

    [Fact]
    public void A_case_with_no_tab_is_refused_by_its_line()
    {
        var result = Tool.Pipe(Memory, "choose", "-", "--cases",
            scratch.Write("cases.tsv", "key\tA key.\nkey A key.\n"));
        Assert.Equal(2, result.Code);
        Assert.Contains("cases.tsv:2: There is no tab.", result.Error);
    }

    [Theory]
    [InlineData("both --term and --sentence", "choose", "-", "--term", "key")]
    [InlineData("trained already", "choose", "-", "--model", "a", "--term", "key", "--sentence", "A key.")]
    [InlineData("cannot be saved", "choose", "-", "--save-model", "a", "--method", "apidianaki")]
    [InlineData("belongs to --method apidianaki", "senses", "-", "--method", "mirrors", "--context-side", "target")]
    public void Options_that_do_not_go_together_are_explained(string message, params string[] arguments)
    {
        var result = Tool.Pipe(Memory, arguments);
        Assert.Equal(2, result.Code);
        Assert.Contains(message, result.Error);
    }
}
