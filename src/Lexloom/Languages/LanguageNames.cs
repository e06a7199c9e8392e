using Lexloom.Text;

namespace Lexloom.Languages;

/// <summary>The names of languages, regions and scripts. They are our own data, since ICU's vary by machine.</summary>
internal static class LanguageNames
{
    private static readonly Dictionary<string, string> Names = [];
    private static readonly Dictionary<string, string> TwoLetterCodes = [];
    private static readonly Lazy<Dictionary<string, string>> Codes;

    static LanguageNames()
    {
        using var reader = new StreamReader(
            typeof(LanguageNames).Assembly.GetManifestResourceStream(typeof(LanguageNames), "LanguageNames.tsv")!);
        var rows = reader.ReadToEnd().Split('\n')[1..^1].Select(line => line.Split('\t')).ToList();
        foreach (var row in rows)
        {
            Names[row[0]] = row[2];
            Array.ForEach(row[1].Split(' '), three => TwoLetterCodes[three] = row[0]);
        }

        Codes = new(() => rows
            .SelectMany(row => row[2..].Select(name => KeyValuePair.Create(string.Join(' ', Words(name)), row[0])))
            .DistinctBy(name => name.Key).ToDictionary());
    }

    /// <param name="code">
    /// A language such as <c>pt</c>, or a region or script with its hyphen, such as <c>-BR</c>.
    /// </param>
    public static string? NameOf(string code) => Names.GetValueOrDefault(code);

    public static string? TwoLetterCode(string threeLetters) => TwoLetterCodes.GetValueOrDefault(threeLetters);

    /// <summary>
    /// The code for <c>Deutsch</c>, <c>English_United_States</c> or <c>Simplified Chinese</c>, or null.
    /// </summary>
    public static string? CodeOf(string name)
    {
        var words = name.Length < 60 ? Words(name) : [];
        var parts = new List<string>();
        for (int start = 0, end; start < words.Length; start = end)
        {
            string? part = null;
            for (end = words.Length; end > start; end--)
            {
                if (Codes.Value.TryGetValue(string.Join(' ', words[start..end]), out part))
                {
                    break;
                }
            }

            // "French (CA)" names a region by its code.
            part ??= start > 0 && Names.ContainsKey($"-{words[start].ToUpperInvariant()}")
                ? $"-{words[end++].ToUpperInvariant()}"
                : null;
            if (part is null)
            {
                return null;
            }

            parts.Add(part);
        }

        return parts.Count(part => part[0] != '-') == 1
            ? string.Concat(parts.OrderBy(part => part[0] == '-').ThenByDescending(part => part.Length))
            : null;
    }

    private static string[] Words(string name) =>
        Folding.Case(name).Split([' ', '_', '-', '(', ')', ',', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);
}
