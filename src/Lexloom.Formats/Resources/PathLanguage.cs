using System.Text.RegularExpressions;
using Lexloom.Languages;

namespace Lexloom.Formats.Resources;

/// <summary>
/// Finds the language in paths such as <c>fr/app.json</c>, <c>app_fr.properties</c> or <c>values-fr/</c>.
/// </summary>
internal static partial class PathLanguage
{
    /// <summary>The language in a file's name, or else in that of its folder; null if there is none.</summary>
    public static string? Of(string path) =>
        Readings(path.Replace("/LC_MESSAGES/", "/").Replace(@"\LC_MESSAGES\", @"\"), folders: 1)
        .Where(reading => !reading.IsExtension).Select(reading => reading.Language).FirstOrDefault();

    /// <summary>Groups files whose paths differ only in their language. A file that names none has null.</summary>
    /// <remarks>
    /// Many words are also codes (<c>src/it/</c>, <c>user_id</c>), so the reading with the most company wins.
    /// </remarks>
    public static List<List<(string? Language, T Item)>> Families<T>(IEnumerable<T> items, Func<T, string> pathOf)
    {
        var files = items.Select(item => (Item: item, Readings: Readings(pathOf(item), folders: int.MaxValue)
            .Append(new(null, Neutral(pathOf(item)), false)).ToList())).ToList();
        var sizes = files.SelectMany(file => file.Readings).DistinctBy(reading => (reading.Family, reading.Language))
            .CountBy(reading => reading.Family).ToDictionary();
        return [.. files
            .Select(file => (file.Item, Reading: file.Readings.MaxBy(reading => sizes[reading.Family])))
            .GroupBy(file => file.Reading.Family, file => (file.Reading.Language, file.Item))
            .Select(family => family.ToList())];
    }

    /// <summary>
    /// The member of a family that has exactly this code, or else one that can serve for it; -1 if none.
    /// </summary>
    public static int IndexOf<T>(List<(string? Language, T Item)> family, string language) =>
        family.FindIndex(file => file.Language == language) is >= 0 and var exact ? exact
            : family.FindIndex(file => file.Language is { } own && LanguageCode.Matches(own, language));

    /// <summary>Each place that could be a language, from the file's name outwards.</summary>
    private static IEnumerable<Reading> Readings(string path, int folders)
    {
        var parts = path.Split('/', '\\');
        for (var index = parts.Length - 1; index >= 0 && parts.Length - 1 - index <= folders; index--)
        {
            var part = parts[index];
            var matches = index == parts.Length - 1 ? InFileName().Matches(part) : InFolderName().Matches(part);
            foreach (var match in matches
                .OrderBy(match => match.Groups["code"].Index + match.Groups["code"].Length == part.Length))
            {
                var (code, cut) = (match.Groups["code"], match.Groups["cut"]);
                var spelled = AndroidRegion().Replace(code.Value, "-").Replace("b+", "").Replace('+', '-');

                // Android still calls Indonesian "in".
                spelled = part.StartsWith("values-in", StringComparison.Ordinal) && spelled is "in" or "in-ID"
                    ? $"id{spelled[2..]}"
                    : spelled;

                // Three-letter codes for the usual languages are not used in paths, where "bin" and "src" abound.
                if (LanguageCode.Recognize(spelled) is { } language && (spelled.Split('-', '_', '@')[0].Length != 3
                    || LanguageCode.Primary(language).Length == 3))
                {
                    var rest = part.Remove(cut.Index, cut.Length);
                    var family = Neutral(string.Join('/', [.. parts[..index], rest, .. parts[(index + 1)..]]));
                    yield return new(language, family,
                        index == parts.Length - 1 && code.Index + code.Length == part.Length);
                }
            }
        }
    }

    // fr/App.resources.dll translates App.dll, and fr.lproj translates Base.lproj.
    private static string Neutral(string path) =>
        string.Join('/', path.Replace(".resources.dll", ".dll").Replace(".exe", ".dll")
        .Split('/', '\\').Where(part => part is not ("" or "." or "Base.lproj" or ".lproj")));

    // A look-ahead, so that app_fr_CA gives both fr_CA and CA, the longer first.
    [GeneratedRegex(@"(?=(?<cut>(^|[._-])(?<code>[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{2,4}){0,2}(@[a-z]+)?))(\.|$))")]
    private static partial Regex InFileName();

    [GeneratedRegex(
        @"^values(?<cut>-(?<code>[a-z]{2,3}(-r[A-Z]{2})?|b\+[\w+]+))$|^(?<cut>(?<code>[a-zA-Z][\w@-]+?))(\.lproj)?$")]
    private static partial Regex InFolderName();

    [GeneratedRegex("-r(?=[A-Z]{2}$)")]
    private static partial Regex AndroidRegion();

    /// <param name="Family">The path without the language.</param>
    private readonly record struct Reading(string? Language, string Family, bool IsExtension);
}
