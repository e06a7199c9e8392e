using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Review;
using Lexloom.Review.Decisions;
using Lexloom.Review.Projects;
using static Lexloom.Tests.Review.Sample;

namespace Lexloom.Tests.Review;

public sealed class ProjectTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string File => scratch.PathOf("test.lexloom");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Another_run_keeps_every_decision_and_marks_what_is_new()
    {
        Write(File, [Entry("file", "fichier", "dossier"), Entry("click", "clic"), Entry("tab", "onglets"),
            Entry("row", "rang")]);
        Decide(new SetStatusDecision(1, TermStatus.Forbidden, Fr("dossier")), new AcceptDecision(1),
            new DescribeDecision(1, 0, Remark.Note, "Ask the client.", ""),
            new SetStatusDecision(2, TermStatus.Rejected),
            new EditTermDecision(3, "tab page", false, false), new TranslateDecision(3, Fr("onglet"), "onglets"));

        var report = Write(File, [Entry("cell", "cellule"), Entry("file", "dossier", "document"),
            Entry("click", "cliquer"), Entry("tab", "onglets", "onglet"), Entry("row", "ligne")]);

        Assert.Equal(["cell = cellule", "file:accepted = fichier:accepted, dossier:forbidden, document",
            "click:rejected = clic, cliquer", "tab page = onglet:accepted", "row = ligne"], Lines(File));
        Assert.Equal("Ask the client.", Project.Read(File).Entries[1].Senses[0].Note);
        Assert.Equal(new(IsFirst: false, Added: 1, Extended: 2, Decisions: 6), report);
        using var project = Project.Open(File);
        Assert.Equal([1, 4, 5],
            project.Entries.ChangesSince(0).Rows.Where(row => row.IsNew).Select(row => row.Id).Order());
        Assert.Equal(["document"], project.Entries.Detail(1).NewTranslations);
    }

    [Fact]
    public void A_rejected_term_does_not_come_back_in_another_form_or_after_a_run_without_it()
    {
        Write(File, [Entry("user", "utilisateur").Also("users")]);
        Decide(new SetStatusDecision(1, TermStatus.Rejected));
        Write(File, [Entry("cell", "cellule")]);
        Write(File, [Entry("User", "utilisateur"), Entry("users", "utilisateur")]);
        Assert.Equal(["user:rejected = utilisateur", "cell = cellule"], Lines(File));
    }

    [Fact]
    public void Remarks_stay_with_their_senses_when_a_later_run_divides_the_term_otherwise()
    {
        Write(File, [new(new("table"), [Sense("tableau"), Sense("table")])]);
        Decide(new DescribeDecision(1, 0, Remark.Definition, "In a text.", ""),
            new DescribeDecision(1, 1, Remark.Definition, "In a database.", ""));
        Write(File, [new(new("table"), [Sense("table", "tableau", "relation"), Sense("bureau"), Sense("liste")])]);

        Assert.Equal(["table = tableau, relation | table | bureau | liste"], Lines(File));
        Assert.Equal(["In a text.", "In a database.", null, null],
            Project.Read(File).Entries[0].Senses.Select(sense => sense.Definition));
    }

    [Theory]
    [InlineData("fr-FR", "fr")]
    [InlineData("und", "fr")]
    [InlineData("de", "fr de")]
    public void A_later_run_may_name_the_same_language_otherwise_or_bring_another(string code, string expected)
    {
        Write(File, [Entry("rotor", "rotor")]);
        var sense = new Sense([new(new("Rotor"), code) { Confidence = 1 }]);
        Project.Write(File, new("en-US", [new(new("rotor"), [sense])]), [], new(1));
        Assert.Equal(expected.Split(' ').Order(), Project.Read(File).TargetLanguages.Order());
    }

    [Fact]
    public void Accepting_takes_the_chosen_translation_and_the_best_of_each_other_sense()
    {
        Write(File, [new(new("table"), [Sense("tableau", "grille"), Sense("table", "relation")])]);
        Decide(new AcceptDecision(1, Fr("grille")));
        Assert.Equal(["table:accepted = tableau, grille:accepted | table:accepted, relation"], Lines(File));

        Decide(new SetStatusDecision(1, TermStatus.Preferred, Fr("grille")),
            new SetStatusDecision(1, TermStatus.Preferred, Fr("tableau")));
        Assert.Equal(["table:accepted = tableau:preferred, grille:accepted | table:accepted, relation"], Lines(File));
    }

    [Fact]
    public void Every_kind_of_decision_is_undone_and_redone_across_another_run()
    {
        Entry[] entries = [Entry("colour", "couleur").Also("colours"), Entry("color", "couleur", "teinte"),
            Entry("tab", "onglet", "onglets"), Entry("row", "rang"), Entry("cell", "cellule")];
        Decision[] decisions =
        [
            new MergeDecision(2, Into: 1), new SplitDecision(1, "colours"),
            new AddTermDecision("pane", "fr", "volet"),
            new MergeTranslationDecision(3, Fr("onglets"), Fr("onglet")),
            new SplitDecision(3, "onglets", Fr("onglet")),
            new TranslateDecision(4, Fr("ligne"), "rang"), new SetStatusDecision(5, TermStatus.Rejected),
            new EditTermDecision(3, "Tab", true, false), new AcceptAllDecision([1, 2, 3, 4, 5]),
        ];
        string[] reviewed = ["colour:accepted = couleur:accepted, teinte", "Tab:accepted = onglet:accepted, onglets",
            "row = ligne:accepted", "cell:rejected = cellule", "pane:accepted = volet:accepted", "colours = "];
        Write(File, entries);
        var proposed = Lines(File);
        Decide(decisions);
        Write(File, entries);
        Assert.Equal(reviewed.Order(), Lines(File).Order());

        using var project = Project.Open(File);
        Array.ForEach(decisions, _ => project.History.Undo());
        Assert.Equal(proposed, Lines(File));
        Assert.Throws<RefusalException>(project.History.Undo);
        Array.ForEach(decisions, _ => project.History.Redo());
        Assert.Equal(reviewed.Order(), Lines(File).Order());
    }

    [Fact]
    public void A_decision_on_an_outdated_view_is_refused_and_changes_nothing()
    {
        Write(File, [Entry("file", "fichier")]);
        Decide(new DescribeDecision(1, 0, Remark.Note, "First.", ""),
            new TranslateDecision(1, Fr("dossier"), "fichier"));

        var refusal =
            Assert.Throws<RefusalException>(() => Decide(new DescribeDecision(1, 0, Remark.Note, "Second.", "")));
        Assert.Contains("First.", refusal.Message);
        Assert.Throws<RefusalException>(() => Decide(new SetStatusDecision(1, TermStatus.Forbidden, Fr("fichier"))));
        Assert.Equal(["file = dossier:accepted"], Lines(File));
    }

    [Fact]
    public async Task Two_reviewers_and_an_extraction_at_once_lose_nothing()
    {
        var entries = Enumerable.Range(1, 40).Select(number => Entry($"term {number}", "terme", "mot")).ToArray();
        Write(File, entries);
        await Task.WhenAll(
            Task.Run(() => Decide([.. entries.Select((_, index) => new AcceptDecision(index + 1))])),
            Task.Run(() => Decide([.. entries.Select((_, index) =>
                new SetStatusDecision(index + 1, TermStatus.Forbidden, Fr("mot")))])),
            Task.Run(() =>
                Enumerable.Range(0, 5).Select(run => Write(File, entries, new SegmentPair($"{run}", "x"))).ToList()));
        Assert.Equal(entries.Select(entry => $"{entry.Source.Text}:accepted = terme:accepted, mot:forbidden"),
            Lines(File));
    }

    [Theory]
    [InlineData("wind turb", "", "The [Wind-Turbines] stand still.")]
    [InlineData("", "EOLIENNE", "Les [éoliennes] sont à l’arrêt.")]
    [InlineData("still", "l'arret", "The Wind-Turbines stand [still].")]
    [InlineData("", "風力", "この[風力]発電機")]
    [InlineData("\"turbine\" OR (wind*", "", null)]
    [InlineData("turbine wind", "", null)]
    [InlineData("still", "発電", null)]
    public void The_concordance_finds_and_marks_phrases_on_either_side(string source, string target, string? expected)
    {
        SegmentPair[] pairs =
            [new("The Wind-Turbines stand still.", "Les éoliennes sont à l’arrêt."), new("This one", "この風力発電機")];
        Write(File, [], pairs);
        Write(File, [], pairs);
        using var project = Project.Open(File);
        var found = project.Concordance.Search(source, target, []).Pairs
            .Select(pair => source == "" ? pair.Target : pair.Source);
        Assert.Equal(expected is null ? [] : [expected], found.Select(side =>
            $"{side.Text[..side.Marks[0].Start]}[{side.Text[side.Marks[0]]}]{side.Text[side.Marks[0].End..]}"));
    }

    [Fact]
    public void The_concordance_gives_every_pair_once_page_by_page()
    {
        Write(File, [], [.. Enumerable.Range(0, 60).Select(number => new SegmentPair($"row {number}", "ligne"))]);
        using var project = Project.Open(File);
        List<ConcordancePage> pages = [project.Concordance.Search("row", "", [])];
        while (pages[^1].HasMore)
        {
            pages.Add(project.Concordance.Search("row", "", [], pages[^1].Pairs[^1].Id));
        }

        Assert.Equal(60, pages[0].Count);
        Assert.Equal(Enumerable.Range(0, 60).Select(number => $"row {number}"),
            pages.SelectMany(page => page.Pairs).Select(pair => pair.Source.Text));
    }

    private static Slot Fr(string text) => new(0, "fr", text);

    private void Decide(params Decision[] decisions)
    {
        using var project = Project.Open(File);
        Array.ForEach(decisions, decision => project.History.Decide(decision));
    }
}
