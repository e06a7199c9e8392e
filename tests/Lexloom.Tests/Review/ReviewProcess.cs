using System.Diagnostics;

namespace Lexloom.Tests.Review;

/// <summary><c>lexloom review</c> in a process of its own, on a free port.</summary>
/// <remarks>LEXLOOM_PROGRAM names a published program to test in place of this build.</remarks>
internal sealed class ReviewProcess : IDisposable
{
    private readonly Process process;

    /// <param name="folder">The working folder, which also takes the temporary files that a kill leaves.</param>
    public ReviewProcess(string folder, params string[] arguments)
    {
        string[] tool = Environment.GetEnvironmentVariable("LEXLOOM_PROGRAM") is { } program ? [program]
            : [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                Path.Join(AppContext.BaseDirectory, "Lexloom.Cli.dll")];
        var start = new ProcessStartInfo(tool[0], [.. tool[1..], "review", .. arguments, "--no-browser", "--quiet"])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["TMPDIR"] = folder },
        };
        process = Process.Start(start)!;
        Address = process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The server did not start.");
    }

    public string Address { get; }

    /// <summary>Ends the process at once, with no chance to tidy up.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
