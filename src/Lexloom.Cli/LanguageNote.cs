using Lexloom.Languages;

namespace Lexloom.Cli;

/// <summary>What every command says of languages that the input did not name.</summary>
internal static class LanguageNote
{
    public static void Detected(Invocation invocation, string language) =>
        invocation.Note($"The text seems to be {LanguageCode.NameOf(language)}. If it is not, give --language.");

    /// <param name="isDetected">Whether either of the two was told from the text.</param>
    public static void Pair(Invocation invocation, string source, string target, bool isDetected)
    {
        if (source == LanguageCode.Unknown || target == LanguageCode.Unknown)
        {
            invocation.Note("The languages could not be told. Name them with --source and --target for better terms.");
        }
        else if (isDetected)
        {
            invocation.Note($"The text seems to be {LanguageCode.NameOf(source)} and {LanguageCode.NameOf(target)}. "
                + "If it is not, give --source and --target.");
        }
    }
}
