using static Lexloom.Tests.Comparable.InventedField;

namespace Lexloom.Tests.Cli;

public sealed class InduceTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("--method fusion")]
    [InlineData("--method hazem")]
    [InlineData("--context a-priori --association odds --similarity cosine")]
    [InlineData("--association mi,llr --smoothing katz,good-turing")]
    public void Words_that_the_dictionary_lacks_are_found_by_their_contexts(string options)
    {
        var rows = Induce(Dictionary(), ["--terms", Terms(), .. options.Split(' ')]).Rows;

        Assert.Equal(["source", "target", "confidence", "language"], rows[0][..4]);
        Assert.InRange(Unknown.Count(word => rows.Any(row => row[0] == Source(word) && row[1] == Target(word))),
            25, 30);
    }

    [Theory]
    [InlineData("--transfer neighbours")]
    [InlineData("--method morin --context window")]
    public void A_known_synonym_carries_a_word_across(string options)
    {
        var (source, target) = (WithSynonym(SourceText, Source(0), "twin"), WithSynonym(TargetText, Target(0), "ebe"));

        var result = Run(source, target, Dictionary(),
            ["--terms", scratch.Write("terms.txt", "twin"), .. $"--candidates 2 --neighbours 1 {options}".Split(' ')]);

        Assert.Equal(["ebe", Target(0)], result.Rows[1..].Select(row => row[1]).Order(StringComparer.Ordinal));

        static string WithSynonym(string text, string word, string synonym) => string.Join("\n\n",
            text.Split("\n\n").Select((line, index) => index % 2 == 0 ? line.Replace(word, synonym) : line));
    }

    [Fact]
    public void A_dictionary_the_wrong_way_round_is_turned_and_threads_change_nothing()
    {
        var straight = Induce(Dictionary(), "--terms", Terms(), "--candidates", "5", "--threads", "1");
        var turned = Induce(Dictionary(isReversed: true), "--terms", Terms(), "--candidates", "5", "--threads", "4");

        Assert.Equal(straight.Output, turned.Output);
        Assert.Contains("wrong way round", turned.Error);
        Assert.DoesNotContain("wrong way round", straight.Error);
        Assert.Contains("170 pairs of the dictionary, which cover 85%", straight.Error);
    }

    [Fact]
    public void Unlikely_rows_of_an_earlier_result_are_not_trusted()
    {
        var earlier = "source\ttarget\tconfidence\tlanguage\n" + string.Concat(Enumerable.Range(0, Known).Select(word =>
            $"{Source(word)}\t{Target(word)}\t0.9\tsw\n{Source(word)}\t{Target(word + 1)}\t0.1\tsw\n"));

        Assert.Contains("hold 170 pairs", Induce(earlier, "--terms", Terms()).Error);
    }

    [Fact]
    public void An_explanation_names_the_parts_and_the_shared_contexts()
    {
        var (first, second) = (Known, FollowerOf(Known));

        var output = Induce(Dictionary(), "--explain", $"{Source(first)} {Source(second)}").Output;

        Assert.Contains($"Parts of {Target(first)} {Target(second)}: ", output);
        Assert.Contains($"{Source(first)} = {Target(first)}", output);
        Assert.Contains("Contexts shared with", output);
    }

    [Fact]
    public void It_says_when_it_does_not_know()
    {
        var result = Run(SourceText, TargetText.Replace(Target(Known), ""), Dictionary(),
            "--terms", scratch.Write("terms.txt", $"{Source(Known)}\nunheard\n"));

        Assert.Contains($"None is likely enough for '{Source(Known)}'. Not a term of the source: 'unheard'.",
            result.Error);
    }

    [Theory]
    [InlineData("--method fusion --window 5", "belong to --method")]
    [InlineData("--smoothing max", "--source-reference")]
    [InlineData("--context window,tree", "not 'tree'")]
    public void Choices_that_do_not_fit_are_refused(string options, string message)
    {
        var result = Induce(Dictionary(), options.Split(' '));

        Assert.Equal(2, result.Code);
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void A_project_keeps_both_texts_for_its_concordance()
    {
        var path = scratch.PathOf("field.lexloom");

        Induce(Dictionary(), "--term", Source(0), "-o", path);

        using var project = Lexloom.Review.Projects.Project.Open(path);
        Assert.True(project.Entries.ChangesSince(0).IsUnpaired);
        Assert.EndsWith("a.txt", project.Concordance.Search(Source(0), "", []).Pairs[0].Place.Path);
        Assert.EndsWith("b.txt", project.Concordance.Search("", Target(0), []).Pairs[0].Place.Path);
    }

    private string Terms() => scratch.Write("terms.txt", string.Join('\n', Unknown.Select(Source)));

    private ToolResult Induce(string dictionary, params string[] options) =>
        Run(SourceText, TargetText, dictionary, options);

    private ToolResult Run(string source, string target, string dictionary, params string[] options) => Tool.Run(
    [
        "induce", scratch.Write("a.txt", source), scratch.Write("b.txt", target), "--source", "eo",
        "--target", "sw", "--dictionary", scratch.Write("seed.tsv", dictionary), .. options,
    ]);
}
