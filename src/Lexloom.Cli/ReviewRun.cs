using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Lexloom.Formats;
using Lexloom.Review;
using Lexloom.Review.Server;

namespace Lexloom.Cli;

/// <summary>The options and the serving that <c>review</c> and <c>demo --review</c> share.</summary>
internal sealed class ReviewRun
{
    private readonly Option<int> port = NumberOption.Port("--port",
        "Serve the review page on this port of this machine. [default: any that is free]");

    private readonly Option<bool> noBrowser = new("--no-browser")
    {
        Description = "Print the review page's address, but do not open it.",
    };

    public IEnumerable<Symbol> Symbols => [port, noBrowser];

    /// <summary>Serves until the user presses Ctrl-C. The address is the only line on standard output.</summary>
    /// <param name="project">Null for the start page.</param>
    public int Serve(Invocation invocation, string? project)
    {
        using var session = new Session(Environment.CurrentDirectory, project, invocation.Threads);
        using var server = Start(session, invocation);
        invocation.Note($"{(project is null ? "The start page" : $"The review of {project}")} is at this address. "
            + "Decisions are saved as you make them. Press Ctrl-C to stop.");
        using (var output = TsvWriter.Open(invocation.Terminal.Output))
        {
            output.WriteLine(server.Address);
        }

        if (!invocation.Value(noBrowser))
        {
            OpenBrowser(server.Address, invocation);
        }

        invocation.CancellationToken.WaitHandle.WaitOne();
        return ExitCode.Done;
    }

    private ReviewServer Start(Session session, Invocation invocation)
    {
        try
        {
            return new(session, invocation.Value(port), invocation.Warn);
        }
        catch (RefusalException refusal)
        {
            throw new UsageException($"{refusal.Message} Give --port another, or leave it out.");
        }
    }

    private static void OpenBrowser(string address, Invocation invocation)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            invocation.Note("No browser could be started. Open the address in one yourself.");
        }
    }
}
