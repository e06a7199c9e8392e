using System.ComponentModel;
using System.Diagnostics;

namespace Lexloom.Cli.Desktop;

/// <summary>
/// Runs this program again in a terminal window. A Linux desktop gives it none, and so no way to show an error or to
/// be stopped.
/// </summary>
internal static class TerminalWindow
{
    public const string Prompt = "Press Enter to close this window.";

    private const string Script = $"\"$0\" \"$@\" || {{ echo '{Prompt}'; read -r line; }}";

    // An emulator that cannot open a window has failed by then.
    private static readonly TimeSpan Opening = TimeSpan.FromSeconds(2);

    /// <returns>False if no window could be opened.</returns>
    public static bool TryRun(string[] arguments)
    {
        string[][] emulators =
        [
            ["xdg-terminal-exec"], ["x-terminal-emulator", "-e"], ["gnome-terminal", "--"], ["konsole", "-e"],
            ["xterm", "-e"],
        ];
        return Environment.ProcessPath is { } program && Path.GetFileName(program) != "dotnet"
            && emulators.Any(emulator => Opens([.. emulator, "/bin/sh", "-c", Script, program, .. arguments]));
    }

    private static bool Opens(string[] command)
    {
        try
        {
            using var window = Process.Start(command[0], command[1..]);
            return !window.WaitForExit(Opening) || window.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
