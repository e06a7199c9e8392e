using Lexloom.Tests.Terms;

namespace Lexloom.Tests.Cli;

public sealed class TermsTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Text => scratch.Write("wind.txt", string.Join("\n\n", TermFinderTests.Wind));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_term_has_one_row_with_its_variants()
    {
        var result = Tool.Run("terms", Text);
        Assert.Equal(["term", "score", "frequency", "part of speech", "variants", "opposites"], result.Rows[0]);
        Assert.Equal(["7", "NOUN", "wind turbines (inflection, 1)", ""],
            result.Rows.Single(row => row[0] == "wind turbine")[2..]);
        Assert.DoesNotContain("people", Terms(result));
    }

    [Fact]
    public void Top_counts_terms_and_takes_doubtful_ones_too()
    {
        Assert.Equal(2, Terms(Tool.Run("terms", Text, "--top", "2")).Length);
        Assert.Contains("people", Terms(Tool.Run("terms", Text, "--top", "500")));
        Assert.DoesNotContain("people", Terms(Tool.Run("terms", Text, "--top", "500", "--min-count", "3")));
    }

    [Fact]
    public void Forms_have_a_row_each() => Assert.Equal(
        [("wind turbine", "6", ""), ("wind turbines", "1", "inflection")],
        Tool.Run("terms", Text, "--forms").Rows.Where(row => row[3] == "wind turbine")
            .Select(row => (row[0], row[2], row[4])));

    [Fact]
    public void The_terms_of_a_glossary_are_left_out_whichever_its_first_language() => Assert.DoesNotContain(
        "wind turbine",
        Terms(Tool.Run("terms", Text, "--glossary", scratch.Write("known.csv", "fr,en\néolienne,wind turbine\n"))));

    [Fact]
    public void A_known_term_goes_alone_and_a_stop_word_takes_longer_terms_with_it()
    {
        var list = scratch.Write("list.txt", "Wind Turbines\n");
        var known = Terms(Tool.Run("terms", Text, "--glossary", list));
        Assert.DoesNotContain("wind turbine", known);
        Assert.Contains("horizontal axis wind turbine", known);

        var stopped = Terms(Tool.Run("terms", Text, "--stop-list", list));
        Assert.DoesNotContain(stopped, term => term.Contains("wind turbine"));
        Assert.Contains("nacelle", stopped);
    }

    [Fact]
    public void Tags_and_lemmas_from_CoNLL_U_are_used()
    {
        var tagged = scratch.Write("a.conllu",
            "1\tzielone\tzielony\tADJ\t_\t_\t_\t_\t_\t_\n2\tdachy\tdach\tNOUN\t_\t_\t_\t_\t_\t_\n\n"
            + "1\tzielony\tzielony\tADJ\t_\t_\t_\t_\t_\t_\n2\tdach\tdach\tNOUN\t_\t_\t_\t_\t_\t_\n\n");
        var first = Tool.Run("terms", tagged, "--language", "pl", "--top", "1").Rows[1];
        Assert.Equal(("zielony dach", "zielone dachy (inflection, 1)"), (first[0], first[4]));
    }

    [Fact]
    public void One_side_of_a_translation_memory_is_read()
    {
        var memory = scratch.Write("memory.tmx", """
            <tmx version="1.4"><header srclang="en"/><body><tu>
            <tuv xml:lang="en"><seg>This is the gearbox.</seg></tuv><tuv xml:lang="fr-FR"><seg>C'est le rotor.</seg></tuv>
            </tu></body></tmx>
            """);
        Assert.Equal(["gearbox"], Terms(Tool.Run("terms", memory, "--top", "9")));
        Assert.Equal(["rotor"], Terms(Tool.Run("terms", memory, "--top", "9", "--language", "fr")));
        Assert.Contains("no segments in 'de'", Tool.Run("terms", memory, "--language", "de").Error);
    }

    [Fact]
    public void A_folder_is_read_and_what_is_left_out_is_named()
    {
        var alone = Tool.Run("terms", Text, "--language", "en");
        scratch.Write("logo.png", [0x89, 0x50, 0, 0]);
        scratch.Write("broken.docx", "not a document");
        var result = Tool.Run("terms", scratch.Folder, "--language", "en");
        Assert.Equal((0, alone.Output), (result.Code, result.Output));
        Assert.Contains("logo.png", result.Error);
        Assert.Contains("broken.docx", result.Error);
    }

    [Fact]
    public void A_folder_with_no_text_is_an_error()
    {
        scratch.Write("logo.png", [0x89, 0x50, 0, 0]);
        var result = Tool.Run("terms", scratch.Folder);
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains("No text was found", result.Error);
    }

    private static string[] Terms(ToolResult result) => [.. result.Rows[1..].Select(row => row[0])];
}
