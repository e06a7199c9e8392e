using Microsoft.Playwright;

namespace Lexloom.Tests.Review;

/// <summary>The machine's own Chromium, driven by Playwright. Nothing is downloaded.</summary>
internal static class Chromium
{
    public const string Missing = "Chromium was not found. Install it, or give its path in LEXLOOM_CHROMIUM.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    /// <summary>Null if there is none.</summary>
    public static string? Program { get; } = Environment.GetEnvironmentVariable("LEXLOOM_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Join(folder, name))).FirstOrDefault(File.Exists);

    public static Task<IBrowser> Launch(IPlaywright playwright) => playwright.Chromium.LaunchAsync(new()
    {
        ExecutablePath = Program ?? throw new InvalidOperationException(Missing),
        Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
    });
}
