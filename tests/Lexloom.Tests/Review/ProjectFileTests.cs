using Lexloom.Review.Decisions;
using Lexloom.Review.Projects;
using Lexloom.Tests.Cli;
using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Review;

/// <summary>The project file as the commands read and write it.</summary>
public sealed class ProjectFileTests : IDisposable
{
    private const int PageSize = 4096;

    private readonly Scratch scratch = new();
    private readonly string project;

    // The first version of the tool wrote this file, with an edit of every kind. It must never be written anew.
    public ProjectFileTests() => project = scratch.Write("old.lexloom",
        File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "Review", "Fixtures", "version-1.lexloom")));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_project_of_the_first_version_opens_with_its_decisions_its_history_and_its_text()
    {
        Assert.Equal(
        [
            "pane:accepted = volet:accepted",
            "layout:accepted = mise en page:preferred, disposition:forbidden",
            "Toolbar = barre d'outils:accepted",
            "click:rejected = clic",
            "colour = couleur",
            "colours = ",
            "tab = onglet",
        ], Sample.Lines(project));
        using var open = Project.Open(project);
        Assert.Equal("How a page is arranged.", open.Entries.Detail(1).Entry.Senses[0].Definition);
        Assert.Equal("Changez la mise en page.", open.Concordance.Search("layout", "", []).Pairs.Single().Target.Text);
        Assert.Equal("Added “pane”", open.History.Undo().Label);
        Assert.Equal("Accepted “tab”", open.History.Decide(new AcceptDecision(6)).Label);
    }

    [Fact]
    public void Convert_leaves_out_what_is_rejected_and_on_request_all_but_what_is_accepted()
    {
        var before = File.ReadAllBytes(project);
        Assert.Equal(["pane", "layout", "layout", "Toolbar", "colour", "tab"], Column(0, "convert", project));
        Assert.Equal(["volet", "mise en page", "disposition", "barre d'outils"],
            Column(1, "convert", project, "--accepted"));

        var memory = Tool.Run("convert", project, "--accepted", "--format", "tmx").Output;
        Assert.Contains("<seg>mise en page</seg>", memory);
        Assert.DoesNotContain("disposition", memory);
        Assert.Equal(before, File.ReadAllBytes(project));
    }

    [Fact]
    public void Extract_adds_its_terms_and_its_segments_to_a_project()
    {
        var result = Tool.Run("extract", Memory(), "--source", "en", "--target", "fr", "-o", project);
        Assert.Contains("Kept 11 decisions.", result.Error);
        Assert.Contains("layout:accepted = mise en page:preferred, disposition:forbidden", Sample.Lines(project));
        Assert.Contains("printer = imprimante", Sample.Lines(project));
        using var open = Project.Open(project);
        Assert.Equal(7, open.Concordance.Search("printer", "imprimante", []).Count);
    }

    [Fact]
    public void A_project_serves_as_a_known_glossary()
    {
        var terms = Column(0, "extract", Memory(), "--source", "en", "--target", "fr", "--glossary", project);
        Assert.Contains("printer", terms);
        Assert.DoesNotContain("layout", terms);
    }

    [Fact]
    public void Check_and_export_follow_the_reviewer_rather_than_the_scores()
    {
        var path = scratch.PathOf("new.lexloom");
        Sample.Write(path, [Sample.Entry("folder", "répertoire", "classeur", "dossier")]);
        using (var open = Project.Open(path))
        {
            open.History.Decide(new AcceptDecision(1));
            open.History.Decide(new SetStatusDecision(1, Glossaries.TermStatus.Preferred, new(0, "fr", "dossier")));
        }

        var memory =
            scratch.Write("memory.tsv", "en\tfr\nOpen a folder.\tOuvrez un dossier.\nA folder.\tUn classeur.\n");
        Assert.Equal(["2"], Column(1, "check", memory, "--glossary", path));
        Assert.Equal("folder\tdossier\n", Tool.Run("convert", path, "--format", "deepl").Output);
    }

    [Fact]
    public void Terms_of_another_language_are_refused() =>
        AssertRefused("terms are in English, and these are in French",
            ["extract", Memory(), "--source", "fr", "--target", "en", "-o", project]);

    [Theory]
    [InlineData("newer", "version 2, which a later Lexloom wrote")]
    [InlineData("cut off", "damaged")]
    [InlineData("overwritten page", "damaged")]
    [InlineData("another program's", "not a Lexloom project")]
    [InlineData("text", "not a Lexloom project")]
    public void A_damaged_or_newer_project_is_refused_and_left_untouched(string fault, string message)
    {
        // SQLite's header has the user version at 60 and the application id at 68, both big-endian.
        var bytes = File.ReadAllBytes(project);
        File.WriteAllBytes(project, fault switch
        {
            "newer" => [.. bytes[..63], 2, .. bytes[64..]],
            "cut off" => bytes[..(bytes.Length / 2)],
            "overwritten page" => [.. bytes[..^PageSize], .. new byte[PageSize]],
            "another program's" => [.. bytes[..68], 0, .. bytes[69..]],
            _ => [.. "source\ttarget\nfile\tfichier\n"u8],
        });
        AssertRefused(message, ["extract", Memory(), "-o", project]);
        AssertRefused(message, ["convert", project]);
        AssertRefused(message, ["review", project, "--no-browser"]);
    }

    [Theory]
    [InlineData("source,target\nwind turbine,éolienne\nrotor,rotor\n", "wind turbine = éolienne", 0)]
    [InlineData(null, "printer = imprimante", 84)]
    public void Review_makes_the_project_of_a_glossary_or_a_memory_first(string? glossary, string line, int segments)
    {
        var input = glossary is null ? Memory() : scratch.Write("terms.csv", glossary);
        new ReviewProcess(scratch.Folder, input).Dispose();

        var made = Path.ChangeExtension(input, ".lexloom");
        Assert.Contains(line, Sample.Lines(made));
        using var open = Project.Open(made);
        Assert.Equal(segments, open.Entries.ChangesSince(0).Segments);
    }

    private static string[] Column(int column, params string[] arguments) =>
        [.. Tool.Run(arguments).Rows.Skip(1).Select(row => row[column])];

    private string Memory() => scratch.Write("memory.tsv", SampleMemory.Tsv(SampleMemory.Pairs()));

    private void AssertRefused(string message, string[] arguments)
    {
        // A review that was not refused would serve for ever.
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        var before = File.ReadAllBytes(project);
        var result = Tool.Run("", arguments, patience.Token);
        Assert.Equal(2, result.Code);
        Assert.Contains(message, result.Error);
        Assert.Equal(before, File.ReadAllBytes(project));
    }
}
