using System.Text.RegularExpressions;

namespace Lexloom.Formats.Resources;

/// <summary>Keys that end in one of CLDR's plural categories: <c>files_few</c>, <c>files/few</c>.</summary>
internal static partial class PluralKeys
{
    /// <summary>The key of the same message's general plural, which every language has; else the key itself.</summary>
    public static string General(string key) => Category().Replace(key, "other");

    [GeneratedRegex(@"(?<=[/_.])(zero|one|two|few|many)\z")]
    private static partial Regex Category();
}
