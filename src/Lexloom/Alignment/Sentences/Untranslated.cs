using System.Text.RegularExpressions;

namespace Lexloom.Alignment.Sentences;

/// <summary>Finds the passages of a translation that were left in the original language.</summary>
/// <remarks>
/// They are seldom exact copies: quotation marks, labels and cross-references are translated by program.
/// </remarks>
internal static partial class Untranslated
{
    private const int FewestWords = 5;

    // Shares of a sentence's word pairs that its translation keeps.
    private const double Copied = 0.6, CopiedBetweenCloseLanguages = 0.95, UsualBetweenCloseLanguages = 0.25;

    /// <summary>Whether each pair is such a passage.</summary>
    /// <remarks>A few words, such as a name, may rightly stay as they are: they count as their neighbours do.</remarks>
    public static bool[] Find(IReadOnlyList<(string Source, string Target)> pairs)
    {
        var shares = pairs.Select(pair => ShareKept(Words(pair.Source), Words(pair.Target))).ToArray();
        var changed = shares.Where(share => share < CopiedBetweenCloseLanguages).Order().ToArray();
        var areClose = changed.Length >= 20 && changed[changed.Length / 2] > UsualBetweenCloseLanguages;
        var judged = Array.ConvertAll(shares,
            share => share is null ? (bool?)null : share >= (areClose ? CopiedBetweenCloseLanguages : Copied));
        var found = Array.ConvertAll(judged, verdict => verdict is true);
        Spread(Enumerable.Range(0, pairs.Count));
        Spread(Enumerable.Range(0, pairs.Count).Reverse());
        return found;

        void Spread(IEnumerable<int> order)
        {
            var inPassage = false;
            foreach (var index in order)
            {
                inPassage = judged[index] ?? inPassage;
                found[index] |= inPassage;
            }
        }
    }

    /// <returns>Null for a copy that is too short to judge.</returns>
    private static double? ShareKept(string[] source, string[] target)
    {
        if (source.Length < FewestWords)
        {
            return source.Except(target).Any() || target.Length > source.Length + 1 ? 0 : null;
        }

        var kept = target.Zip(target.Skip(1)).ToHashSet();
        return source.Zip(source.Skip(1)).Count(kept.Contains) / (source.Length - 1.0);
    }

    private static string[] Words(string text) =>
        [.. Word().Matches(CodeOrAddress().Replace(text, " ")).Select(match => match.Value)];

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"`[^`]{1,200}`|(?<!\S)[!-~]{0,100}[/@_=][!-~]*")]
    private static partial Regex CodeOrAddress();
}
