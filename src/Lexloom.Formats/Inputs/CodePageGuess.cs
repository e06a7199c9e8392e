using System.Text;

namespace Lexloom.Formats.Inputs;

/// <summary>Picks the legacy code page that some bytes are most likely in.</summary>
internal static class CodePageGuess
{
    public static Encoding Of(byte[] sample, IReadOnlyList<string> languages) =>
        (languages.Count >= 0 ? UtfUnknown.CharsetDetector.DetectFromBytes(sample).Detected : null) is { Confidence: > 0.8f } found
            ? TextEncodings.Named(found.EncodingName) ?? TextEncodings.CodePage(1252)
            : TextEncodings.CodePage(1252);
}
