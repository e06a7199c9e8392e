using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Xml;

/// <summary>What the first bytes of an XML file tell, before any parser is started on it.</summary>
internal static partial class XmlHead
{
    /// <summary>The local name of a file's root element, judged by its first bytes; null if it is not XML.</summary>
    public static string? RootOf(InputFile file) =>
        Root().Match(file.HeadText()) is { Success: true } match ? match.Groups["name"].Value : null;

    /// <summary>The encoding that its declaration names; null if there is none to believe.</summary>
    public static Encoding? EncodingOf(InputFile file) =>
        DeclaredEncoding().Match(file.HeadText()) is { Success: true } match
            ? TextEncodings.Declared(match.Groups[1].Value)
            : null;

    [GeneratedRegex("""^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)""")]
    private static partial Regex DeclaredEncoding();

    [GeneratedRegex("""
        ^ (?> \s+ | <\?[^>]*> | <!--.*?--> | <!DOCTYPE[^>\[]*(\[.*?\]\s*)?> )*
        < ([\w.-]+:)? (?<name>[\w.-]+) [\s/>]
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Root();
}
