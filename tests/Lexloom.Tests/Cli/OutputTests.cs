using System.IO.Compression;
using Lexloom.Cli;

namespace Lexloom.Tests.Cli;

/// <summary>The rules for results that every command shares.</summary>
public sealed class OutputTests : IDisposable
{
    private const string Pairs = "boiler\tchaudière\nvalve\tvanne\n";

    private readonly Scratch scratch = new();

    private string Memory => scratch.Write("memory.tsv", Pairs);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("extract FILE -o FILE")]
    [InlineData("convert --source-text OTHER --target-text FILE -o FILE")]
    [InlineData("check OTHER --glossary FILE -o FILE")]
    [InlineData("check OTHER --glossary FILE --baseline FILE --update-baseline")]
    [InlineData("align words FILE --save-model FILE")]
    [InlineData("choose FILE --save-model FILE")]
    [InlineData("cognates --train FILE --lexicon OTHER --rules FILE")]
    [InlineData("train FILE --language sv -o FILE")]
    public void An_input_is_never_overwritten(string line)
    {
        var (file, other) = (Memory, scratch.Write("other.tsv", Pairs));

        // Each time under another spelling of its path.
        var result = Tool.Run([.. line.Split(' ').Select((word, index) => word switch
        {
            "FILE" => Path.Join(scratch.Folder, string.Concat(Enumerable.Repeat("./", index)), "memory.tsv"),
            "OTHER" => other,
            _ => word,
        })]);

        Assert.Equal((2, Pairs), (result.Code, File.ReadAllText(file)));
        Assert.Contains("would overwrite it", result.Error);
    }

    [Fact]
    public void A_link_in_the_working_folder_counts_as_the_file_that_it_leads_to()
    {
        var (file, link) = ($"{Guid.NewGuid():N}.tsv", $"{Guid.NewGuid():N}.tsv");
        try
        {
            File.WriteAllText(file, Pairs);
            File.CreateSymbolicLink(link, file);

            Assert.Contains("would overwrite it", Tool.Run("convert", file, "-o", link).Error);
        }
        finally
        {
            File.Delete(link);
            File.Delete(file);
        }
    }

    [Fact]
    public void A_project_may_be_both_read_and_added_to()
    {
        var project = scratch.PathOf("terms.lexloom");
        Tool.Run("convert", Memory, "--source", "en", "--target", "fr", "-o", project);

        var result = Tool.Run("extract", Memory, "--source", "en", "--target", "fr", "--glossary", project,
            "-o", project);

        Assert.Equal(0, result.Code);
    }

    [Fact]
    public void An_earlier_output_in_the_folder_is_not_read_again()
    {
        var output = Path.Join(Path.GetDirectoryName(Memory), "all.tsv");

        Tool.Run("convert", scratch.Folder, "-o", output);
        var again = Tool.Run("convert", scratch.Folder, "-o", output);

        Assert.Equal($"source\ttarget\n{Pairs}", File.ReadAllText(output));
        Assert.Contains("which --output names", again.Error);
        Assert.EndsWith($"Wrote {output}.\n", again.Error);
    }

    [Fact]
    public void A_file_is_in_the_format_that_its_name_promises()
    {
        var text = scratch.Write("text.txt", "Drain the boiler. Open the safety valve.");
        var (workbook, packed) = (scratch.PathOf("terms.xlsx"), scratch.PathOf("pairs.tsv.gz"));

        Tool.Run("terms", text, "--language", "en", "-o", workbook);
        Tool.Run("convert", Memory, "-o", packed);
        var refused = Tool.Run("terms", text, "-o", scratch.PathOf("terms.docx"));

        using var archive = ZipFile.OpenRead(workbook);
        Assert.NotNull(archive.GetEntry("xl/workbook.xml"));
        using var unpacked = new StreamReader(new GZipStream(File.OpenRead(packed), CompressionMode.Decompress));
        Assert.Equal($"source\ttarget\n{Pairs}", unpacked.ReadToEnd());
        Assert.Contains("This command writes no .docx files.", refused.Error);
    }

    [Theory]
    [InlineData("convert", "Showing 25 of 60 pairs.")]
    [InlineData("align words", "Showing 25 of 60 pairs.")]
    [InlineData("check --glossary GLOSSARY", "Showing 50 of 60 findings.")]
    public void A_terminal_gets_the_start_of_a_long_result_unless_a_format_is_named(string command, string expected)
    {
        var memory = scratch.Write("long.tsv",
            string.Concat(Enumerable.Range(0, 60).Select(number => $"Open valve {number}.\tOuvrez {number}.\n")));
        string[] line = [.. command.Split(' ').Select(word => word == "GLOSSARY" ? Memory : word), memory];

        Assert.Contains(expected, ErrorOn(terminal => terminal with { ShowsTables = true }, line));
        Assert.DoesNotContain("Showing",
            ErrorOn(terminal => terminal with { ShowsTables = true }, [.. line, "--format", "table"]));
    }

    [Fact]
    public void No_terms_get_no_table()
    {
        var result = Tool.Pipe("Yes.\tOui.\n", "extract", "-", "--format", "table");

        Assert.Equal((0, ""), (result.Code, result.Output));
    }

    [Fact]
    public void A_warning_comes_after_the_progress_bars_which_would_be_drawn_over_it()
    {
        const string CursorIsBack = "\e[?25h";

        var error = ErrorOn(terminal => terminal with { ShowsProgress = true },
            ["convert", Memory, "-o", scratch.PathOf("memory.tmx")]);

        Assert.StartsWith("warning: The input does not state", error.Split(CursorIsBack)[^1]);
    }

    private static string ErrorOn(Func<Terminal, Terminal> kind, string[] arguments)
    {
        using var error = new StringWriter();
        Application.Run(arguments, kind(new(Stream.Null, Stream.Null, error)), limitMemory: null, default);
        return error.ToString();
    }
}
