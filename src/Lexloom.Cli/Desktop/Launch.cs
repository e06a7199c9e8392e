using System.Runtime.InteropServices;

namespace Lexloom.Cli.Desktop;

/// <summary>Tells a double click, or a drop of files on the program, from a typed or scripted command.</summary>
/// <remarks>No system says which it was. Each test errs towards a command, since that only prints the help.</remarks>
internal static class Launch
{
    public static bool IsFromDesktop(string[] arguments) =>
        Array.TrueForAll(arguments, argument => Path.IsPathFullyQualified(argument) && Path.Exists(argument))
        && (OperatingSystem.IsWindows() ? HasConsoleOfItsOwn()
            : OperatingSystem.IsMacOS() ? IsWatched() && IsFromFinder(Environment.GetEnvironmentVariable)
            : IsFromFileManager(Environment.GetEnvironmentVariable, StreamTarget(0), StreamTarget(1)));

    /// <summary>Finder opens Terminal in the home folder, and types the program's whole path there.</summary>
    public static bool IsFromFinder(Func<string, string?> variable) =>
        variable("_") is ['/', ..] command && !command.Contains("/./", StringComparison.Ordinal)
        && variable("PWD") == variable("HOME")
        && !(variable("PATH") ?? "").Split(':').Select(folder => folder.TrimEnd('/'))
            .Contains(command[..command.LastIndexOf('/')]);

    /// <summary>A Linux file manager gives a display, but no terminal, no input and no reader of the output.</summary>
    /// <param name="input">What standard input is open on, as <c>/proc</c> names it.</param>
    /// <param name="output">The same for standard output. A desktop sends it to a log, by a file or a socket.</param>
    public static bool IsFromFileManager(Func<string, string?> variable, string? input, string? output) =>
        $"{variable("DISPLAY")}{variable("WAYLAND_DISPLAY")}" != ""
        && variable("TERM") is null or "" or "linux" or "dumb"
        && input == "/dev/null"
        && output is not null && !output.StartsWith("pipe:", StringComparison.Ordinal)
        && !output.StartsWith("/dev/pts/", StringComparison.Ordinal);

    private static string? StreamTarget(int number) => new FileInfo($"/proc/self/fd/{number}").LinkTarget;

    private static bool IsWatched() => !Console.IsInputRedirected && !Console.IsOutputRedirected;

    // Explorer makes a console for the program alone, where a shell would share its own.
    private static bool HasConsoleOfItsOwn() => IsWatched() && GetConsoleProcessList(new uint[2], 2) == 1;

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);
}
