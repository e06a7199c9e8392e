using Lexloom.Glossaries;
using Lexloom.Senses;

namespace Lexloom.Parallel;

/// <summary>Makes the senses of an entry from those of each target language.</summary>
internal static class TermSenses
{
    /// <param name="languages">For each, its senses, the one with the best translation first.</param>
    /// <param name="describesOnlySense">Whether even a term's only sense gets its share and context words.</param>
    public static List<Sense> Of(IEnumerable<List<LanguageSense>> languages, Contexts source, bool onlyInconsistent,
        bool describesOnlySense)
    {
        var concepts = Match([.. languages.Where(senses => senses.Count > 0)]);
        var senses = new List<Sense>();
        foreach (var concept in concepts)
        {
            var sense = new Sense([.. concept.Parts.Where(part => part.IsInconsistent || !onlyInconsistent)
                .SelectMany(part => part.Translations)]);
            if (sense.Translations.Count > 0)
            {
                var others = concepts.SelectMany(other => other.Finest.Uses).Except(concept.Finest.Uses);
                senses.Add(concepts.Count == 1 && !describesOnlySense ? sense : sense with
                {
                    Share = Math.Round(concept.Finest.Share, 3),
                    ContextWords = ContextWords.Of(source, concept.Finest.Uses, [.. others]),
                });
            }
        }

        return senses;
    }

    /// <summary>
    /// The language that tells most senses apart sets the concepts, and the others follow by shared uses.
    /// </summary>
    /// <remarks>A language that has one word for two concepts has it in both.</remarks>
    private static List<Concept> Match(List<List<LanguageSense>> languages)
    {
        var finest = languages.MaxBy(senses => senses.Count) ?? [];
        var concepts = finest.ConvertAll(sense => new Concept(sense, []));
        foreach (var senses in languages)
        {
            var placed = new HashSet<LanguageSense>();
            foreach (var concept in concepts)
            {
                var nearest = senses == finest ? senses.Find(sense => sense == concept.Finest)
                    : senses is [var only] && concept == concepts[0] ? only
                    : senses.Where(sense => Overlap(sense, concept) > 0).MaxBy(sense => Overlap(sense, concept));
                if (nearest is not null)
                {
                    concept.Parts.Add(nearest);
                    placed.Add(nearest);
                }
            }

            concepts.AddRange(senses.Except(placed).Select(sense => new Concept(sense, [sense])));
        }

        return concepts;
    }

    private static int Overlap(LanguageSense sense, Concept concept) =>
        sense.Uses.Intersect(concept.Finest.Uses).Count();

    /// <param name="Finest">The sense that it was made for.</param>
    /// <param name="Parts">At most one of each language.</param>
    private sealed record Concept(LanguageSense Finest, List<LanguageSense> Parts);
}
