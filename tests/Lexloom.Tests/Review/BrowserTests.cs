using Deque.AxeCore.Playwright;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Glossaries;
using Lexloom.Review.Projects;
using Lexloom.Tests.Parallel;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lexloom.Tests.Review;

/// <summary>The page in real Chromium, served by the real tool.</summary>
public sealed class BrowserTests(BrowserFixture browser) : IClassFixture<BrowserFixture>, IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<string> faults = [];
    private IPage page;

    private string ProjectPath => scratch.PathOf("memory.lexloom");

    public void Dispose()
    {
        scratch.Dispose();
        Assert.Empty(faults);
    }

    [BrowserFact]
    public async Task A_memory_is_uploaded_reviewed_by_keyboard_extracted_again_and_exported()
    {
        using var server = new ReviewProcess(scratch.Folder);
        page = await browser.Open(server.Address, faults);
        await Expect(page.GetByText("Drop files or folders here")).ToBeVisibleAsync();
        await AssertAccessible();
        await Upload("memory.tsv", SampleMemory.Pairs());

        await Find("printer");
        await Press("p", "n");
        await Answer("Not “imprimeur”.");
        await Find("gallery");
        await Press("r");
        await Find("formula");
        await Press("r", "u", "a");
        await Expect(page.Locator("#notice")).ToHaveTextAsync("Accepted “formula”");

        await page.ReloadAsync();
        await Expect(page.Locator(".headword")).ToContainTextAsync("formulaAccepted");
        await Expect(page.Locator("#decided-label")).ToContainTextAsync("3 of");

        await page.GetByText("Add text").ClickAsync();
        await Upload("more.tsv", [.. SampleMemory.Pairs(), .. SampleMemory.With("keyboard", "console")]);
        await Expect(page.Locator("#notice")).ToContainTextAsync("Kept 4 decisions");
        await page.GetByLabel("Search the terms").FillAsync("");
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "New" }).CheckAsync();
        await Expect(page.Locator(".row .term")).ToHaveTextAsync(["keyboard"]);
        await Press("Shift+A");
        await Confirm();

        await Press("o");
        var download = await page.RunAndWaitForDownloadAsync(Confirm);
        await download.SaveAsAsync(scratch.PathOf(download.SuggestedFilename));
        var exported = GlossaryFile.Read(scratch.PathOf("memory.tbx")).Entries.ToDictionary(entry => entry.Source.Text);
        Assert.Equal(["formula", "keyboard", "printer"], exported.Keys.Order());
        Assert.Equal(TermStatus.Preferred, exported["printer"].Translations.Single().Term.Status);
        Assert.Equal("Not “imprimeur”.", exported["printer"].Senses[0].Note);
        Assert.Contains("gallery:rejected = galerie", Sample.Lines(ProjectPath));
    }

    [BrowserFact]
    public async Task Terms_are_corrected_and_added_from_an_example_whose_markup_stays_text()
    {
        const string Source = "The <b>rotor</b> blade <img src=x> turns.";
        Sample.Write(ProjectPath,
            [Sample.Entry("rotor", "du", "<i>hélice</i>").Also("rotors"), Sample.Entry("rotor unit", "bloc")],
            new SegmentPair(Source, "La pale du <b>rotor</b> tourne."));
        using var server = new ReviewProcess(scratch.Folder, ProjectPath);
        page = await browser.Open(server.Address, faults);
        await Expect(page.Locator("#concordance .segment.source")).ToHaveTextAsync(Source);
        await Expect(page.Locator("main b, main i, main img")).ToHaveCountAsync(0);

        await Select("#concordance .segment.target", "rotor");
        await page.GetByText("Correct to this").ClickAsync();
        await Expect(page.Locator("#entry mark")).ToHaveTextAsync(["rotor", "rotor"]);
        await Press("2", "f");
        await Expect(page.Locator(".translation.forbidden")).ToContainTextAsync("<i>hélice</i>");
        await AssertAccessible();
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await AssertAccessible();

        await Press("s");
        await Confirm();
        await Press("End", "m");
        await Expect(page.Locator("dialog option")).ToContainTextAsync(["rotors", "rotor"]);
        await AssertAccessible();
        await Press("ArrowDown");
        await Confirm();

        await Expect(page.Locator("#concordance .segment.source")).ToBeVisibleAsync();
        await Select("#concordance .segment.source", "blade");
        await Press("i");
        await Select("dialog .segment.target", "pale");
        await Confirm();
        await Expect(page.Locator("#entry mark")).ToHaveTextAsync(["blade", "pale"]);
        Assert.Equal(
            ["blade:accepted = pale:accepted", "rotor = rotor:accepted, <i>hélice</i>:forbidden, bloc", "rotors = "],
            Sample.Lines(ProjectPath));
    }

    [BrowserFact]
    public async Task Untranslated_texts_are_searched_apart_for_the_term_and_the_chosen_translation()
    {
        Sample.Write(ProjectPath, [Sample.Entry("blade", "pale", "aube")], new("The blade turns.", ""),
            new("A blade broke.", ""), new("", "Une aube manque."), new("", "La pale est longue."));
        using var server = new ReviewProcess(scratch.Folder, ProjectPath);
        page = await browser.Open(server.Address, faults);
        await Expect(page.Locator("#concordance .segment"))
            .ToHaveTextAsync(["The blade turns.", "La pale est longue.", "A blade broke.", ""]);

        await Press("2");

        await Expect(page.Locator("#concordance .segment.target")).ToHaveTextAsync(["Une aube manque.", ""]);
        await Expect(page.Locator("#concordance-count")).ToContainTextAsync("do not translate each other");
    }

    [BrowserFact]
    public async Task Two_tabs_see_each_other_and_the_page_says_when_the_server_is_gone()
    {
        Sample.Write(ProjectPath, [Sample.Entry("rotor", "rotor"), Sample.Entry("blade", "pale")]);
        using var server = new ReviewProcess(scratch.Folder, ProjectPath);
        var (first, second) = (await browser.Open(server.Address, faults), await browser.Open(server.Address, faults));
        page = first;
        await Expect(page.Locator(".headword h2")).ToHaveTextAsync("rotor");
        await Press("n");
        await page.Locator("textarea").FillAsync("From the first tab.");

        page = second;
        await Expect(page.Locator(".headword h2")).ToHaveTextAsync("rotor");
        await Press("n");
        await Answer("From the second tab.");
        await Press("a");

        page = first;
        await Press("Enter");
        await Expect(page.Locator("dialog .error")).ToContainTextAsync("From the second tab.");
        await Expect(page.Locator("textarea")).ToHaveValueAsync("From the first tab.");
        await Confirm();
        await Expect(page.Locator(".row.accepted")).ToContainTextAsync("rotor");
        Assert.Equal("From the first tab.", Project.Read(ProjectPath).Entries[0].Senses[0].Note);

        server.Kill();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Lexloom has stopped");
        await Press("j", "a");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("Not saved");
        await Expect(page.Locator(".row.proposed")).ToContainTextAsync("blade");
    }

    private async Task Upload(string name, List<SegmentPair> pairs)
    {
        await page.Locator("[type=file]").SetInputFilesAsync(scratch.Write(name, SampleMemory.Tsv(pairs)));
        await Expect(page.GetByLabel("Translated from")).ToHaveValueAsync("en");
        await Expect(page.GetByLabel("Into")).ToHaveValueAsync("fr");
        await AssertAccessible();
        await Press("Enter");
        await Expect(page.Locator("#list")).ToBeFocusedAsync();
    }

    private async Task Find(string term)
    {
        await Press("/");
        await page.Keyboard.TypeAsync(term);
        await Press("Enter");
        await Expect(page.Locator(".headword h2")).ToHaveTextAsync(term);
    }

    private async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    private async Task Answer(string text)
    {
        await Expect(page.Locator("dialog")).ToBeVisibleAsync();
        await page.Keyboard.TypeAsync(text);
        await Confirm();
    }

    private async Task Confirm()
    {
        await Expect(page.Locator("dialog")).ToBeVisibleAsync();
        await Press("Enter");
        await Expect(page.Locator("dialog")).ToHaveCountAsync(0);
    }

    /// <summary>Double-clicks a word of a segment.</summary>
    private async Task Select(string segment, string word)
    {
        await page.Locator(segment).ScrollIntoViewIfNeededAsync();
        var middle = await page.Locator(segment).EvaluateAsync<float[]>("""
            (segment, word) => {
                const node = [...segment.childNodes].find(child => child.data?.includes(word));
                const range = new Range();
                range.setStart(node, node.data.indexOf(word));
                range.setEnd(node, node.data.indexOf(word) + word.length);
                const box = range.getBoundingClientRect();
                return [box.x + box.width / 2, box.y + box.height / 2];
            }
            """, word);
        await page.Mouse.DblClickAsync(middle[0], middle[1]);
    }

    private async Task AssertAccessible() => Assert.Empty(
        from violation in (await page.RunAxe()).Violations
        where violation.Impact is "serious" or "critical"
        from node in violation.Nodes
        select $"{violation.Id}: {node.Html}");
}
