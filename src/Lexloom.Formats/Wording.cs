using System.Globalization;

namespace Lexloom.Formats;

/// <summary>Counts and lists as they stand in a message.</summary>
internal static class Wording
{
    /// <summary>"1 pair", "1,200 pairs".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>"a, b and c", or "a, b, c and 7 more".</summary>
    public static string List<T>(IEnumerable<T> items, int most = 5)
    {
        var all = items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture)).ToList();
        return all.Count > most + 1 ? $"{string.Join(", ", all[..most])} and {all.Count - most} more"
            : all.Count > 1 ? $"{string.Join(", ", all[..^1])} and {all[^1]}"
            : all.FirstOrDefault() ?? "";
    }
}
