using Lexloom.Formats;
using Lexloom.Tests.Alignment;
using Lexloom.Tests.Cli;

namespace Lexloom.Tests.Documents;

public sealed class PairingTests : IDisposable
{
    private const string English = """
        # The water pump

        The pump moves 40 litres of water in a minute. It is quiet. It does not need any oil.

        Close the valve before you open the filter, and wait for 5 minutes. Is the filter dirty? Then rinse it with `clean-it`.

        This last paragraph was never given to the translator of the manual.
        """;

    private const string French = """
        # La pompe à eau

        La pompe déplace 40 litres d'eau par minute. Elle est silencieuse et n'a pas besoin d'huile.

        Fermez la vanne avant d'ouvrir le filtre, et attendez 5 minutes. Le filtre est-il sale ? Alors rincez-le avec `clean-it`.

        This last paragraph was never given to the translator of the manual.
        """;

    private static readonly string[][] Pairs =
    [
        ["source", "target"],
        ["The water pump", "La pompe à eau"],
        ["The pump moves 40 litres of water in a minute.", "La pompe déplace 40 litres d'eau par minute."],
        ["It is quiet. It does not need any oil.", "Elle est silencieuse et n'a pas besoin d'huile."],
        ["Close the valve before you open the filter, and wait for 5 minutes.",
            "Fermez la vanne avant d'ouvrir le filtre, et attendez 5 minutes."],
        ["Is the filter dirty?", "Le filtre est-il sale ?"],
        ["Then rinse it with clean-it.", "Alors rincez-le avec clean-it."],
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("align", "sentences")]
    [InlineData("convert")]
    public void Two_documents_give_their_translated_pairs(params string[] command)
    {
        var result = Tool.Run([.. command, scratch.Write("pump.md", English), scratch.Write("pompe.md", French)]);

        Assert.Equal(Pairs, result.Rows);
        Assert.Contains("The translation is French (fr), by its text", result.Error);
        Assert.Contains("being untranslated", result.Error);
    }

    [Fact]
    public void The_languages_asked_for_set_the_direction() => Assert.Equal(Pairs,
        Tool.Run("convert", scratch.Write("b.md", French), scratch.Write("a.md", English), "--source", "en", "--target",
            "fr").Rows);

    [Theory]
    [InlineData("pump.en.md", "pump.fr.md")]
    [InlineData("en/pump.md", "fr/pump.md")]
    [InlineData("pump.md", "pump_fr.md")]
    [InlineData("z.md", "a.md")]
    [InlineData("pump.md", "fr/pump.md", "pump.txt")]
    public void One_folder_may_hold_both_languages(string english, string french, string copy = "logo.png")
    {
        scratch.Write(english, English);
        scratch.Write(french, French);
        scratch.Write(copy, English);

        Assert.Equal(Pairs, Tool.Run("convert", scratch.Folder).Rows);
    }

    [Theory]
    [InlineData("memory.tmx")]
    [InlineData("memory.xlsx")]
    public void What_is_written_can_be_read_again(string name)
    {
        Tool.Run("align", "sentences", scratch.Write("a.md", English), scratch.Write("b.md", French), "-o",
            scratch.PathOf(name));

        Assert.Equal(Pairs[1..],
            BitextFile.Read(scratch.PathOf(name)).Pairs.Select(pair => new[] { pair.Source, pair.Target }));
    }

    [Fact]
    public void All_lists_what_is_left_out_and_where()
    {
        var french = scratch.Write("b.md", French);

        var rows = Tool.Run("align", "sentences", scratch.Write("a.md", English), french, "--all").Rows;

        Assert.Equal(["being untranslated", $"{french}:7"], rows[^1][3..]);
    }

    [Fact]
    public void Beads_number_the_lines_of_the_files() =>
        Assert.Equal("0\t0\n2,3\t1\n4\t2\n", Tool.Run("align", "sentences",
        scratch.Write("a.en", $"{Pairs[2][0]}\n\nIt is quiet.\nIt does not need any oil.\n{Pairs[4][0]}\n"),
        scratch.Write("a.fr", $"{Pairs[2][1]}\n{Pairs[3][1]}\n{Pairs[4][1]}\n"), "--one-per-line", "--format",
        "beads").Output);

    [Fact]
    public void Documents_with_misleading_names_are_paired_by_content()
    {
        WriteInvented("one/1.md", "two/2.md", 60, seed: 1);
        WriteInvented("one/2.md", "two/1.md", 90, seed: 2);
        WriteInvented("one/3.md", "two/3.md", 70, seed: 3);
        WriteInvented("one/4.md", "elsewhere.md", 80, seed: 4);

        var result = Tool.Run("convert", scratch.PathOf("one"), scratch.PathOf("two"));

        Assert.Equal(1 + 60 + 90 + 70, result.Rows.Length);
        Assert.Contains("2 of them by content", result.Error);
        Assert.Matches(@"Left unpaired.*4\.md", result.Error);
    }

    [Fact]
    public void Texts_that_are_not_translations_are_sent_to_induce()
    {
        WriteInvented("a.md", "unused.md", 150, seed: 1);
        WriteInvented("unused.md", "b.md", 150, seed: 2);

        var result = Tool.Run("convert", scratch.PathOf("a.md"), scratch.PathOf("b.md"));

        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains("lexloom induce", result.Error);
    }

    [Fact]
    public void Plain_text_is_aligned_unless_it_is_parallel_line_for_line()
    {
        var running =
            BitextFile.ReadAll([scratch.Write("a.en.txt", English), scratch.Write("a.fr.txt", French + "\n\n")]);
        var parallel = BitextFile.ReadAll(
            [scratch.Write("b.en.txt", "One. Two.\nThree.\n"), scratch.Write("b.fr.txt", "Un. Deux.\nTrois.\n")]);

        Assert.Equal(6, running[0].Pairs.Count);
        Assert.Equal(["One. Two.", "Three."], parallel[0].Pairs.Select(pair => pair.Source));
    }

    [Fact]
    public void A_repository_gives_its_catalogues_and_not_its_manuals()
    {
        scratch.Write("README.md", English);
        scratch.Write("README.fr.md", French);
        scratch.Write("po/fr.po", "msgid \"Open\"\nmsgstr \"Ouvrir\"\n");

        Assert.Equal([Pairs[0], ["Open", "Ouvrir"]], Tool.Run("convert", scratch.Folder).Rows);
    }

    [Fact]
    public void Two_repositories_do_too()
    {
        foreach (var repository in (string[])["one", "two"])
        {
            scratch.Write($"{repository}/po/fr.po", $"msgid \"{repository}\"\nmsgstr \"nombre\"\n");
            Array.ForEach(["README", "CHANGES", "SECURITY"], name => scratch.Write($"{repository}/{name}.md", English));
        }

        Assert.Equal([Pairs[0], ["one", "nombre"], ["two", "nombre"]],
            Tool.Run("convert", scratch.PathOf("one"), scratch.PathOf("two")).Rows);
    }

    [Fact]
    public void A_copy_of_the_original_is_no_translation()
    {
        var result = Tool.Run("align", "sentences", scratch.Write("a.md", English), scratch.Write("b.md", English));

        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains("being untranslated", result.Error);
    }

    [Fact]
    public void Words_are_aligned_in_the_sentence_pairs_of_documents_that_hold_tabs()
    {
        var result = Tool.Run("align", "words", Page("a.html", English), Page("b.html", French));

        Assert.Contains("Read 6 pairs en → fr", result.Error);

        string Page(string name, string text) => scratch.Write(name, "\t<p>" + text.Replace("\n\n", "\n\t<p>"));
    }

    [Fact]
    public void One_document_is_sent_to_terms() =>
        Assert.Contains("lexloom terms", Tool.Run("convert", scratch.Write("a.md", English)).Error);

    private void WriteInvented(string sourceName, string targetName, int sentences, int seed)
    {
        var (source, target) = InventedText.Of(sentences, seed);
        scratch.Write(sourceName, string.Join("\n\n", source));
        scratch.Write(targetName, string.Join("\n\n", target));
    }
}
