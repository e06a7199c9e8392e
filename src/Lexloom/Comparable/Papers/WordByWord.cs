using Lexloom.Comparable.Texts;
using Lexloom.Terms;

namespace Lexloom.Comparable.Papers;

/// <summary>Compositional translation: the target units made of a translation of each part, in any order.</summary>
internal sealed class WordByWord(Side source, Side target, SeedDictionary dictionary)
{
    private const int MostCombinations = 20_000;

    private readonly ILookup<ulong, int> byParts = target.Candidates
        .SelectMany(unit => Readings(target.Units[unit]), (unit, parts) => (Key: KeyOf(parts), unit))
        .ToLookup(one => one.Key, one => one.unit);

    /// <summary>The dictionary's translations, or else those made word by word. The commonest come first.</summary>
    public int[] Translate(int unit) =>
    [
        .. (dictionary.Translations.Contains(unit)
                ? dictionary.Translations[unit]
                : Readings(source.Units[unit]).SelectMany(Combinations).SelectMany(parts => byParts[KeyOf(parts)]))
            .Distinct().OrderByDescending(found => target.Units[found].Count),
    ];

    private static IEnumerable<int[]> Readings(Unit unit) => new[] { unit.Words, unit.Parts }.Distinct();

    private static ulong KeyOf(int[] parts) => TermKey.Mix(0, [.. parts.Order()]);

    private IEnumerable<int[]> Combinations(int[] parts) => parts.Aggregate<int, IEnumerable<int[]>>([[]],
        (starts, part) => starts.SelectMany(_ => dictionary.Translations[part],
            (start, next) => (int[])[.. start, .. target.Units[next].Words]).Take(MostCombinations));
}
