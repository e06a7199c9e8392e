using Lexloom.Glossaries;
using Lexloom.Spelling;

namespace Lexloom.Cognates;

/// <summary>
/// Carries answers on into a third language, through a dictionary of their own (Mann and Yarowsky's bridge).
/// </summary>
internal static class Bridge
{
    /// <summary>How many answers to look up, at least: the first few may not be in the dictionary.</summary>
    public const int Pivots = 10;

    /// <param name="dictionary">Each word of the answers' language with one of its translations.</param>
    /// <param name="candidates">The most translations to keep for a term in each language.</param>
    public static Glossary Cross(Glossary answers, IEnumerable<(string Word, Translation Translation)> dictionary,
        int candidates)
    {
        var onward = dictionary.ToLookup(pair => Letters.Key(pair.Word), pair => pair.Translation);
        return answers with
        {
            Entries = [.. answers.Entries.Select(entry =>
            {
                var reached =
                    from pivot in entry.Translations
                    from far in onward[Letters.Key(pivot.Term.Text)].DistinctBy(Identity)
                    group (Pivot: pivot, Far: far) by Identity(far) into routes
                    select Reached(routes.First().Far, [.. routes.Select(route => route.Pivot)]);
                Translation[] translations = [.. reached.OrderByDescending(translation => translation.Confidence)
                    .GroupBy(translation => translation.Language).SelectMany(language => language.Take(candidates))];
                return entry with { Senses = translations.Length > 0 ? [new(translations)] : [] };
            })],
        };
    }

    private static (string, string) Identity(Translation translation) => (translation.Language, translation.Term.Text);

    // It is right if any answer that leads to it is, and at most one of those is.
    private static Translation Reached(Translation far, Translation[] pivots) =>
        new(new(far.Term.Text) { Note = $"via {string.Join(", ", pivots.Select(Route))}" }, far.Language)
        {
            Confidence = Math.Min(1, pivots.Sum(pivot => pivot.Confidence ?? 1)) * (far.Confidence ?? 1),
            Evidence = pivots[0].Evidence,
        };

    private static string Route(Translation pivot) =>
        pivot.Term.Note is { } edits ? $"{pivot.Term.Text} ({edits})" : pivot.Term.Text;
}
