using System.Runtime.CompilerServices;
using Microsoft.Playwright;

namespace Lexloom.Tests.Review;

/// <summary>A test that needs Chromium. Without it the test is skipped, unless the machine must have it.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute([CallerMemberName] string test = "")
    {
        if (Chromium.Program is null && Environment.GetEnvironmentVariable("LEXLOOM_REQUIRE_BROWSER") is null)
        {
            // A plain `dotnet test` prints a skipped test's name, but not the reason.
            (Skip, DisplayName) = (Chromium.Missing, $"{test}: {Chromium.Missing}");
        }
    }
}

/// <summary>One browser for all the tests of a class, started when the first needs it.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    // Generous, since the other tests run at the same time. A test that passes does not wait for it.
    private const int Milliseconds = 60_000;

    private IPlaywright playwright;
    private IBrowser browser;

    /// <param name="faults">Gets each script error, breach of the content policy and request elsewhere.</param>
    public async Task<IPage> Open(string address, List<string> faults)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await Chromium.Launch(playwright);
        Assertions.SetDefaultExpectTimeout(Milliseconds);
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout(Milliseconds);
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => NoteIf(message.Text.Contains("Content Security Policy"), message.Text);
        page.Request += (_, request) => NoteIf(!request.Url.Contains(new Uri(address).Authority), request.Url);
        await page.GotoAsync(address);
        return page;

        void NoteIf(bool isFault, string text) => faults.AddRange(isFault ? [text] : []);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }
}
