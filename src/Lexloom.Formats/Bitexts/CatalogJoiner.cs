using Lexloom.Formats.Resources;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>
/// Where a program has a PO, MO or Qt file in the source language, takes the source text from that file.
/// </summary>
/// <remarks>
/// So de.po and fr.po give German-French pairs, and en.po gives the text of messages whose msgid is a key.
/// </remarks>
internal static class CatalogJoiner
{
    public static List<UnitSource> Join(List<UnitSource> all, string? source, ReadReport report)
    {
        var joined = all.FindAll(one => !one.IsCatalog);
        var isEnglish = LanguageCode.Primary(source ??= LanguageCode.English) == LanguageCode.English;
        var families = PathLanguage.Families(all.Where(one => one.IsCatalog), one => one.File.PlainName);
        var isTranslation = !isEnglish && families.Exists(family => family.Count > 1 && IndexOfSource(family) >= 0);
        foreach (var family in families)
        {
            if (family.Count > 1 && IndexOfSource(family) is >= 0 and var index)
            {
                var (language, own) = family[index];
                var texts = new Lazy<Dictionary<(string?, string), string>>(() => Translations(own));
                joined.AddRange(family.Where(one => one.Item != own)
                    .Select(one => one.Item with { Units = Retold(one.Item.Units, language, texts, isEnglish) }));

                // Read backwards, it also gives pairs with English, unless English has a file of its own.
                joined.AddRange(isEnglish || family.Exists(one => one.Language == LanguageCode.English) ? [] : [own]);
            }
            else if (isTranslation && IndexOfSource(family) < 0)
            {
                family.ForEach(one => report.PassOver(one.Item.File, ReadReport.NoSource));
            }
            else
            {
                joined.AddRange(family.Select(one => one.Item));
            }
        }

        return joined;

        // British English is a translation of the messages, not their source.
        int IndexOfSource(List<(string? Language, UnitSource Item)> family) => isEnglish
            ? family.FindIndex(one => one.Language == source || one.Language is LanguageCode.English or "en-US")
            : PathLanguage.IndexOf(family, source);
    }

    private static Dictionary<(string?, string), string> Translations(UnitSource catalog) => catalog.Units
        .Where(unit => unit.Fault is null && !string.IsNullOrWhiteSpace(unit.Sides[1].Text))
        .DistinctBy(Key).ToDictionary(Key, unit => unit.Sides[1].Text);

    private static (string?, string) Key(Unit unit) => (unit.Place.Id, unit.Sides[0].Text);

    // A file with no translations at all is that of the language which the messages were written in.
    private static IEnumerable<Unit> Retold(IEnumerable<Unit> units, string? language,
        Lazy<Dictionary<(string?, string), string>> texts, bool isEnglish) => units.Select(unit => unit with
        {
            Sides =
            [
                new(language, texts.Value.GetValueOrDefault(Key(unit), isEnglish || texts.Value.Count == 0
                    ? unit.Sides[0].Text
                    : "")),
                unit.Sides[1],
            ],
        });
}
