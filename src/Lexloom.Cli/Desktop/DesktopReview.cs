namespace Lexloom.Cli.Desktop;

/// <summary>What a double click or a drop does: <c>lexloom review</c>, in a window that stays to show errors.</summary>
internal static class DesktopReview
{
    public static int Run(string[] dropped, Terminal terminal, CancellationToken cancellationToken)
    {
        EnterProjectFolder();
        string[] arguments = ["review", .. dropped];
        if (OperatingSystem.IsLinux() && TerminalWindow.TryRun(arguments))
        {
            return ExitCode.Done;
        }

        var code = Application.Run(arguments, terminal, MemoryOption.LimitProcess, cancellationToken);
        if (code == ExitCode.Unusable && OperatingSystem.IsWindows())
        {
            terminal.Error.WriteLine(TerminalWindow.Prompt);
            Console.ReadLine();
        }

        return code;
    }

    // A desktop starts the program in a folder of its own choice, where nobody would look for their projects.
    private static void EnterProjectFolder()
    {
        var documents = Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments) is { Length: > 0 } found
            ? found
            : Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        try
        {
            Environment.CurrentDirectory = Directory.CreateDirectory(Path.Join(documents, "Lexloom")).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The current folder will do, and the start page names it.
        }
    }
}
