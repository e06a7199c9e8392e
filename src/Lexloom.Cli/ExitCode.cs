namespace Lexloom.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary><c>check</c> found problems.</summary>
    public const int Findings = 1;

    /// <summary>Wrong usage or unusable input.</summary>
    public const int Unusable = 2;

    /// <summary>What shells report for a program that Ctrl-C ended.</summary>
    public const int Interrupted = 130;
}
