using System.Text.RegularExpressions;

namespace Lexloom.Formats.Documents;

/// <summary>What a style of a word processor says about its text.</summary>
internal enum StyleRole
{
    Text,
    Heading,
    Code,
    Contents,
}

/// <summary>
/// The styles of a document, each of which takes its role from its name or from the style it is based on.
/// </summary>
internal sealed partial class Styles(IEnumerable<(string? Id, string? Name, string? Parent)> styles)
{
    private const int LongestChain = 20;

    private readonly Dictionary<string, (string? Id, string? Name, string? Parent)> byId =
        styles.Where(style => style.Id is not null).DistinctBy(style => style.Id).ToDictionary(style => style.Id!);

    /// <remarks>Built-in styles keep their English names in the file, whatever the language of the program.</remarks>
    public StyleRole RoleOf(string? id)
    {
        for (var step = 0; step < LongestChain && id is not null; step++)
        {
            var style = byId.GetValueOrDefault(id);
            var match = KnownName().Match((style.Name ?? id).Replace("_20_", " ", StringComparison.Ordinal));
            if (match.Success)
            {
                return match.Groups["heading"].Success ? StyleRole.Heading
                    : match.Groups["code"].Success ? StyleRole.Code : StyleRole.Contents;
            }

            id = style.Parent;
        }

        return StyleRole.Text;
    }

    [GeneratedRegex("""
        ^(?<heading> heading\ ?\d* | (sub)?title )$ | ^( toc | contents )\ ?( \d+ | heading )$ | ^table\ of\ figures$
        | (?<code> \bcode\b | sourcecode | preformatted | verbatim | source\ text | teletype )
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex KnownName();
}
