namespace Lexloom.Tests.Manual;

internal sealed record Page(string Name, string Text);

/// <summary>The README and the pages of docs/, which the build copies beside the tests.</summary>
internal static class Pages
{
    public static Page[] All { get; } =
    [
        .. Directory.GetFiles(Path.Join(AppContext.BaseDirectory, "Manual"), "*.md").Order(StringComparer.Ordinal)
            .Select(path => new Page(Path.GetFileName(path), File.ReadAllText(path).ReplaceLineEndings("\n"))),
    ];

    public static Page Named(string name) => All.Single(page => page.Name == name);
}
