using Lexloom.Glossaries;

namespace Lexloom.Formats.Termbases;

/// <summary>The ways in which writers walk a glossary.</summary>
internal static class GlossaryRows
{
    /// <summary>Every sense, and an empty one for an entry that has none.</summary>
    public static IEnumerable<(Entry Entry, Sense Sense)> Senses(Glossary glossary) =>
        glossary.Entries.SelectMany(entry => entry.Senses.DefaultIfEmpty(new([])), (entry, sense) => (entry, sense));

    /// <summary>Whether its translations are ranked candidates, rather than synonyms that a person chose.</summary>
    public static bool IsRanked(Glossary glossary) => glossary.Entries.SelectMany(entry => entry.Senses)
        .SelectMany(sense => sense.Translations).Any(translation => translation.Confidence is not null);

    /// <summary>A sentence with the translation in it; null if there is none.</summary>
    public static string? ExampleOf(Translation translation) =>
        translation.Term.Context ?? (translation.Evidence is { Examples: [var first, ..] } ? first.Target.Text : null);

    /// <summary>The glossary without the terms that fail a test. A synonym takes the place of a source term.</summary>
    public static Glossary Keep(Glossary glossary, Func<Term, bool> keeps, Func<string, bool>? keepsLanguage = null) =>
        glossary with
        {
            Entries =
        [
            .. from row in Senses(glossary)
               let sources = row.Sense.Synonyms.Prepend(row.Entry.Source).Where(keeps).ToList()
               let targets = row.Sense.Translations.Where(translation => keeps(translation.Term)
                   && keepsLanguage?.Invoke(translation.Language) is not false).ToList()
               where sources.Count > 0 && (targets.Count > 0 || row.Sense.Translations.Count == 0)
               let sense = row.Sense with { Synonyms = sources[1..], Translations = targets }
               select row.Entry with { Source = sources[0], Senses = [sense] },
        ],
        };

    public static IEnumerable<Term> Terms(Entry entry, Sense sense) =>
        [entry.Source, .. sense.Synonyms, .. sense.Translations.Select(translation => translation.Term)];

    /// <summary>
    /// Each source term with each translation that may be used, in the order that they should be used.
    /// </summary>
    public static IEnumerable<TermPair> UsablePairs(Glossary glossary) =>
        from entry in glossary.Entries
        from pair in entry.Senses.SelectMany(sense => sense.Synonyms.Prepend(entry.Source)
                .SelectMany(_ => sense.Translations, (source, target) => new TermPair(source, target, sense)))
            .OrderByDescending(pair => pair.Target.Confidence ?? 1)
        where pair.Source.Status != TermStatus.Rejected
            && pair.Target.Term.Status is not (TermStatus.Forbidden or TermStatus.Rejected)
        select pair;
}

internal sealed record TermPair(Term Source, Translation Target, Sense Sense)
{
    public override string ToString() => $"{Source.Text} = {Target.Term.Text}";
}
