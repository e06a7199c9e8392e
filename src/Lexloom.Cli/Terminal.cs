using System.Text;
using Lexloom.Formats;
using Spectre.Console;

namespace Lexloom.Cli;

/// <summary>The three standard streams. Tests give their own.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error)
{
    private const int WidthInFiles = 160;

    /// <summary>Whether a person, rather than a pipe, is reading standard output.</summary>
    public bool ShowsTables { get; init; }

    /// <summary>Whether a person is reading standard error.</summary>
    public bool ShowsProgress { get; init; }

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error)
        {
            ShowsTables = !Console.IsOutputRedirected,
            ShowsProgress = !Console.IsErrorRedirected,
        };
    }

    /// <summary>The text with its control characters made spaces, so that a file cannot steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));

    /// <summary>Draws tables: in colour and fitted to the window on a terminal, and plain anywhere else.</summary>
    public void Draw(Stream stream, Action<IAnsiConsole> draw)
    {
        if (ShowsTables && stream == Output)
        {
            draw(AnsiConsole.Console);
            return;
        }

        using var writer = TsvWriter.Open(stream);
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = WidthInFiles;
        console.Profile.Capabilities.Unicode = true;
        draw(console);
    }
}
