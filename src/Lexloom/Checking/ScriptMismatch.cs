using Lexloom.Languages;

namespace Lexloom.Checking;

/// <summary>Tells when findings come from a glossary in another script of the text's language.</summary>
internal static class ScriptMismatch
{
    /// <param name="uses">How many uses of terms were checked.</param>
    public static bool IsLikely(string language, int uses, List<Finding> findings)
    {
        var missing = findings.FindAll(finding => finding.Kind == FindingKind.Missing);
        if (2 * missing.Count <= uses)
        {
            return false;
        }

        var expected = string.Concat(missing.SelectMany(finding => finding.Expected));
        var written = string.Concat(missing.Select(finding => finding.Pair.Target));
        if (LanguageCode.Primary(language) != "zh")
        {
            return AlphabetOf(expected) is { } one && AlphabetOf(written) is { } other && one != other;
        }

        // Simplified and Traditional share many characters. Terms of those alone pass for Simplified, as "zh" does.
        var chinese = new Inflections("zh");
        var (traditional, simplified) = (chinese.LettersOf("traditional"), chinese.LettersOf("simplified"));
        return Lean(written) is not 0 and var lean && (lean > 0) != (Lean(expected) > 0);

        int Lean(string text) => text.Count(traditional.Contains) - text.Count(simplified.Contains);
    }

    /// <summary>That of most letters, among those that one language may have two of; null for any other.</summary>
    private static string? AlphabetOf(string text) => text.Where(char.IsLetter)
        .CountBy(letter => letter switch
        {
            < '\u02B0' => "Latn",
            >= '\u0400' and <= '\u052F' => "Cyrl",
            >= '\u0600' and <= '\u06FF' => "Arab",
            _ => "",
        }).DefaultIfEmpty().MaxBy(script => script.Value).Key is { Length: > 0 } name ? name : null;
}
