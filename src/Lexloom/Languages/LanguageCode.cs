using System.Text.RegularExpressions;

namespace Lexloom.Languages;

/// <summary>Language codes as files and people write them.</summary>
internal static partial class LanguageCode
{
    public const string Unknown = "und";

    /// <summary>What a program's messages are taken to be in, where nothing says.</summary>
    public const string English = "en";

    /// <summary>
    /// The BCP 47 spelling of a code or name: <c>pt-BR</c> for <c>PT_br</c> or <c>Portuguese (Brazil)</c>.
    /// </summary>
    /// <returns>Null for text that is neither, and for <c>und</c>.</returns>
    public static string? Parse(string? text)
    {
        var match = Code().Match(text ?? "");
        if (!match.Success)
        {
            return string.IsNullOrWhiteSpace(text) ? null : LanguageNames.CodeOf(text);
        }

        var language = match.Groups["language"].Value.ToLowerInvariant() switch
        {
            "iw" => "he",
            "ji" => "yi",
            { Length: 3 } and not Unknown and var three => LanguageNames.TwoLetterCode(three) ?? three,
            var two => two,
        };
        var subtags = match.Groups["subtag"].Captures.Select(subtag => Subtag(subtag.Value));
        return language == Unknown ? null : string.Join('-', subtags.Prepend(language));
    }

    /// <summary>As <see cref="Parse"/>, but only for a language that exists: for text that may be anything.</summary>
    public static string? Recognize(string text) =>
        Parse(text) is { } code && LanguageNames.NameOf(Primary(code)) is not null && Plausible().IsMatch(code)
            ? code
            : null;

    /// <summary>The language without its script and region.</summary>
    public static string Primary(string code) => code.Split('-', '_')[0].ToLowerInvariant();

    /// <summary>
    /// Whether text in one can serve as the other: <c>en</c> matches <c>en-US</c>, but <c>en-GB</c> does not.
    /// </summary>
    public static bool Matches(string one, string other)
    {
        var (a, b) = (Parts(one), Parts(other));
        return a.Language == b.Language && Agree(a.Script, b.Script) && Agree(a.Region, b.Region);

        static bool Agree(string? a, string? b) => a is null || b is null || a == b;
    }

    /// <summary>The script that a code names or implies, such as <c>Hant</c> for <c>zh-TW</c>; else null.</summary>
    public static string? ScriptOf(string code) => Parts(code).Script;

    /// <summary>Whether it is the bare code of a language that is commonly written in two scripts.</summary>
    public static bool LeavesScriptOpen(string code) => code is "zh" or "sr" or "az" or "uz" or "bs";

    /// <summary>The English name, such as <c>Portuguese (Brazil)</c>; the code itself if it has none.</summary>
    public static string NameOf(string code)
    {
        var names = code.Split('-')
            .Select((part, index) => LanguageNames.NameOf(index == 0 ? part : $"-{part}")).ToList();
        return names.Contains(null) ? code : names.Count == 1
            ? names[0]!
            : $"{names[0]} ({string.Join(", ", names[1..])})";
    }

    private static (string Language, string? Script, string? Region) Parts(string code)
    {
        var parts = (Parse(code) ?? code).Split('-');
        var region = parts.Skip(1).FirstOrDefault(part => part.Length is 2 or 3);
        var script = parts.Skip(1).FirstOrDefault(part => part.Length == 4) ?? (parts[0], region) switch
        {
            ("zh", "CN" or "SG") => "Hans",
            ("zh", "TW" or "HK" or "MO") => "Hant",
            _ => null,
        };
        return (parts[0] == "nb" ? "no" : parts[0], script, region);
    }

    private static string Subtag(string text) => text.ToLowerInvariant() switch
    {
        "latin" => "Latn",
        "cyrillic" => "Cyrl",
        "chs" => "Hans",
        "cht" => "Hant",
        { Length: 2 } region => region.ToUpperInvariant(),
        { Length: 4 } script => char.ToUpperInvariant(script[0]) + script[1..],
        var variant => variant,
    };

    // Also takes the locale names of POSIX, such as sr_RS.UTF-8@latin.
    [GeneratedRegex(
        @"^\s*(?<language>[a-zA-Z]{2,3})([-_](?<subtag>[a-zA-Z0-9]{1,8}))*(\.[uU][tT][fF]-?8)?(@(?<subtag>[a-zA-Z]{2,12}))?\s*$")]
    private static partial Regex Code();

    [GeneratedRegex("^[a-z]+(-(Hans|Hant|Latn|Cyrl|Arab|Deva|Guru|[A-Z]{2}|[0-9]{3}|valencia))*$")]
    private static partial Regex Plausible();
}
