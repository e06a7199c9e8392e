using Lexloom.Spelling.Transducers;

namespace Lexloom.Spelling;

/// <summary>
/// A cost for each edit, from 0 for one that a letter always makes to 1 for one that it hardly ever does.
/// </summary>
internal sealed class EditCosts
{
    // An edit that is made this seldom, or less, costs as much as one that was never seen.
    private const double Seldom = 0.02;

    // The commonest letters, which keeps the table small in scripts that have thousands.
    private const int MostLetters = 1000;
    private const int Nothing = 0;
    private const int Unknown = 1;

    private readonly Dictionary<int, int> places = new() { [Letters.None] = Nothing };
    private readonly float[][] costs;

    public EditCosts(IEnumerable<AlignedPair> pairs)
    {
        var edits = pairs.SelectMany(pair => pair.Edits).CountBy(edit => edit).ToList();
        var read = Totals(edits, edit => (int)edit.Symbol);
        var written = Totals(edits, edit => edit.Letter);
        foreach (var (letter, _) in read.Concat(written).OrderByDescending(total => total.Value))
        {
            if (places.Count <= MostLetters)
            {
                places.TryAdd(letter, places.Count + 1);
            }
        }

        costs = [.. Enumerable.Range(0, places.Count + 1)
            .Select(_ => Enumerable.Repeat(1f, places.Count + 1).ToArray())];
        foreach (var (edit, count) in edits)
        {
            if (places.TryGetValue((int)edit.Symbol, out var source) && places.TryGetValue(edit.Letter, out var target))
            {
                // The share of the rarer letter: ñ nearly always becomes n, though few n come from ñ.
                var chances = Math.Min(source == Nothing ? int.MaxValue : read[(int)edit.Symbol],
                    target == Nothing ? int.MaxValue : written[edit.Letter]);
                costs[source][target] = (float)Math.Min(1, Math.Log(count / (chances + 1.0)) / Math.Log(Seldom));
            }
        }
    }

    /// <summary>1 − the cheapest edits' cost / the longer length. Keeping a letter is always free.</summary>
    public double Likeness(string sourceKey, string targetKey)
    {
        if (!Letters.IsWord(sourceKey) || !Letters.IsWord(targetKey))
        {
            return sourceKey == targetKey ? 1 : 0;
        }

        var target = Letters.Of(targetKey, stackalloc int[targetKey.Length]);
        Span<int> columns = stackalloc int[target.Length];
        Span<float> row = stackalloc float[target.Length + 1];
        var insertions = costs[Nothing];
        for (var j = 0; j < target.Length; j++)
        {
            columns[j] = places.GetValueOrDefault(target[j], Unknown);
            row[j + 1] = row[j] + insertions[columns[j]];
        }

        var source = Letters.Of(sourceKey, stackalloc int[sourceKey.Length]);
        foreach (var letter in source)
        {
            var edits = costs[places.GetValueOrDefault(letter, Unknown)];
            var diagonal = row[0];
            row[0] += edits[Nothing];
            for (var j = 0; j < target.Length; j++)
            {
                var kept = diagonal + (letter == target[j] ? 0 : edits[columns[j]]);
                diagonal = row[j + 1];
                row[j + 1] = float.MinNative(float.MinNative(kept, diagonal + edits[Nothing]),
                    row[j] + insertions[columns[j]]);
            }
        }

        return Math.Max(0, 1 - (double)row[^1] / Math.Max(source.Length, target.Length));
    }

    private static Dictionary<int, int> Totals(List<KeyValuePair<Edit, int>> edits, Func<Edit, int> letterOf) =>
        edits.AggregateBy(edit => letterOf(edit.Key), 0, (sum, edit) => sum + edit.Value).ToDictionary();
}
