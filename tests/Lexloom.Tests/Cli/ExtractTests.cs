using Lexloom.Formats.Resources;
using Lexloom.Tests.Alignment;
using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Cli;

public sealed class ExtractTests : IDisposable
{
    private static readonly string Memory = SampleMemory.Tsv(SampleMemory.Pairs());

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_pipe_gets_the_columns_of_the_contract_and_a_summary()
    {
        var result = Tool.Pipe(Memory + Memory, "extract", "-", "--top", "3");
        Assert.Equal(["source", "target", "confidence", "language"], result.Rows[0][..4]);
        Assert.Equal(["fr", "fr", "fr"], result.Rows[1..].Select(row => row[3]));
        Assert.Contains("seems to be English and French", result.Error);
        Assert.Contains("set aside 84 repeated", result.Error);
    }

    [Fact]
    public void Untranslated_copies_do_not_hide_the_target_language()
    {
        var copies = string.Concat(SampleMemory.Pairs().Select(pair => $"{pair.Source}\t{pair.Source}\n"));
        var result = Tool.Pipe(Memory + string.Concat(Enumerable.Repeat(copies, 9)), "extract", "-");
        Assert.Contains("seems to be English and French", result.Error);
    }

    [Fact]
    public void The_bytes_do_not_depend_on_the_threads() => Assert.Equal(
        Tool.Pipe(Memory, "extract", "-", "--format", "json", "--threads", "1").Output,
        Tool.Pipe(Memory, "extract", "-", "--format", "json", "--threads", "3").Output);

    [Theory]
    [InlineData]
    [InlineData("--method", "kraif")]
    [InlineData("--index", "llr", "--units", "lexical", "--filter", "threshold", "--filter-level", "0.1")]
    public void Each_method_translates_the_terms_asked_for(params string[] options)
    {
        var result = Tool.Pipe(Memory,
            ["extract", "-", "--terms", scratch.Write("terms.txt", "Printer\nspreadsheet\nunicorn\n"), .. options]);
        Assert.Equal(["Printer=imprimante", "spreadsheet=feuille de calcul"],
            result.Rows[1..].Select(row => $"{row[0]}={row[1]}"));
        Assert.Contains("None was found for 'unicorn'", result.Error);
    }

    [Fact]
    public void Terms_may_be_typed_beside_those_of_a_file() => Assert.Equal(["printer", "spreadsheet"],
        Tool.Pipe(Memory, "extract", "-", "--terms", scratch.Write("terms.txt", "printer"), "--term", "spreadsheet",
            "--term", "printer").Rows[1..].Select(row => row[0]));

    [Fact]
    public void Explain_shows_the_signals_and_an_example()
    {
        var output = Tool.Pipe(Memory, "extract", "-", "--explain", "layout").Output;
        Assert.Contains("'layout' occurs 7 times", output);
        Assert.Matches(@"reverse association +0\.\d\d \+\d\.\d\d", output);
        Assert.Contains("[mise en page]", output);
    }

    [Fact]
    public void Sides_that_do_not_match_get_a_warning()
    {
        var (source, target) = InventedText.Of(400, seed: 3);
        Assert.Contains("likely to be noise", Tool.Pipe(Tsv(target.Skip(1)), "extract", "-").Error);
        Assert.DoesNotContain("noise", Tool.Pipe(Tsv(target), "extract", "-").Error);

        string Tsv(IEnumerable<string> side) => string.Concat(source.Zip(side, (from, to) => $"{from}\t{to}\n"));
    }

    [Fact]
    public void A_failed_or_interrupted_run_leaves_the_old_output()
    {
        var output = scratch.Write("glossary.tsv", "old");
        Assert.Equal(2, Tool.Run("extract", scratch.Write("cut.tmx", "<tmx><body><tu><tuv"), "-o", output).Code);
        Assert.Equal(130, Tool.Run(Memory, ["extract", "-", "-o", output], new(canceled: true)).Code);
        Assert.Equal("old", File.ReadAllText(output));
        Assert.Equal(2, Directory.GetFiles(scratch.Folder).Length);
    }

    [Fact]
    public void The_demo_translates_the_terms_of_the_sdk_or_says_what_to_run_in_its_place()
    {
        var result = Tool.Run("demo", "--top", "40");
        if (SdkMessages.Find()?.Languages.Contains("fr") != true)
        {
            Assert.Contains("lexloom extract", result.Error);
            return;
        }

        var pairs = result.Rows.Select(row => $"{row[0]} = {row[1]}").ToList();
        Assert.Contains("namespace = espace de noms", pairs);
        Assert.Contains("type parameter = paramètre de type", pairs);
        Assert.DoesNotContain(pairs, pair => pair.Contains('{'));
    }
}
