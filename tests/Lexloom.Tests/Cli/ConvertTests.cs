using Lexloom.Tests.Formats;

namespace Lexloom.Tests.Cli;

public sealed class ConvertTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Memory => scratch.Write("memory.tmx", Samples.Texts["memory.tmx"]);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Prints_the_pairs_and_accounts_for_the_rest()
    {
        var result = Tool.Run("convert", Memory, "--source", "English", "--target", "fr");

        Assert.Equal("source\ttarget\nDrain the boiler\tVidangez la chaudière\nSummer & winter\tÉté & hiver\n",
            result.Output);
        Assert.Contains("1 of 3 units was left out for having no French (fr).", result.Error);
    }

    [Fact]
    public void Several_targets_add_a_column() =>
        Assert.Equal(["language", "fr", "de", "fr"],
            Tool.Run("convert", Memory, "--source", "en", "--target", "fr,de").Rows.Select(row => row[2]));

    [Fact]
    public void Repeats_are_kept() =>
        Assert.Equal("source\ttarget\na\tb\na\tb\n", Tool.Pipe("a\tb\na\tb\n", "convert", "-").Output);

    [Fact]
    public void Options_settle_an_ambiguous_table()
    {
        var result = Tool.Pipe("x:y:z\nHund:dog:chien\n", "convert", "-", "--delimiter", ":", "--skip-rows", "1",
            "--columns", "de,en,fr",
            "--source", "fr", "--target", "de");
        Assert.Equal("source\ttarget\nchien\tHund\n", result.Output);
    }

    [Fact]
    public void A_missing_language_lists_those_found_and_spares_the_output_file()
    {
        var output = scratch.Write("out.tsv", "earlier");

        var result = Tool.Run("convert", Memory, "--source", "en", "--target", "fr,ko", "-o", output);

        Assert.Equal((2, "earlier"), (result.Code, File.ReadAllText(output)));
        Assert.Contains("No unit has ko. Languages found: de, en, en-US, fr, fr-CA.", result.Error);
    }

    [Fact]
    public void Unequal_line_counts_name_both_files()
    {
        var result = Tool.Run("convert", "--source-text", scratch.Write("a.txt", "1\n2\n"), "--target-text",
            scratch.Write("b.txt", "1\n2\n3\n"));

        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Matches("a.txt: It has 2 lines, but .*b.txt has 3 lines", result.Error);
    }

    [Fact]
    public void Blank_lines_at_the_end_of_one_text_do_no_harm() =>
        Assert.Equal("source\ttarget\na\tb\n", Tool.Run("convert",
        "--source-text", scratch.Write("a.txt", "a"), "--target-text", scratch.Write("b.txt", "b\n\n \n")).Output);

    [Theory]
    [InlineData("a.tmx", "", "The file is empty.")]
    [InlineData("a.tmx", "<tmx>\n<body>\n<tu>", "a.tmx:3: The file is cut off")]
    [InlineData("a.tsv", "\0\u0001\u0002\u0003\u0004\u0001\u0002\0\0", "binary")]
    [InlineData("a.csv", "a,b\nc,\"d\n", "a.csv:2: A quote opens")]
    [InlineData("a.txt", "Just one sentence here.\n", "--source-text")]
    [InlineData("a.resx", "<root/>", "holds one language")]
    public void Bad_input_gets_one_message(string name, string text, string expected)
    {
        var result = Tool.Run("convert", scratch.Write(name, text));

        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains(expected, Assert.Single(result.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void The_table_shows_markup_as_text() =>
        Assert.Contains("[red]x (forbidden)",
            Tool.Pipe("en\tfr\tstatus\na\t[red]x\tforbidden\n", "convert", "-", "--format", "table").Output);
}
