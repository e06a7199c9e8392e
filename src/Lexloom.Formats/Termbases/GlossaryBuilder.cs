using Lexloom.Formats.Bitexts;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Termbases;

/// <summary>Turns what was read into entries: one for each source term, with a sense for each of its concepts.</summary>
internal static class GlossaryBuilder
{
    public static Glossary Build(PairReader reader, Job job)
    {
        var entries = new OrderedDictionary<(Term, string), (Entry Entry, List<Sense> Senses)>();
        var seen = new HashSet<(int Entry, Sense Sense, string Terms)>();
        foreach (var selection in reader.Select(job, asConcepts: true))
        {
            var (entry, sense) = Convert(selection);

            // Lists do not compare by their items, so they are compared apart. Sentences that show a term do not make it another.
            var key = (entry.Source with { Variants = [], Context = selection.Unit.Concept?.Sense.Id is null ? null : entry.Source.Context },
                string.Join('\n', entry.Source.Variants));
            entries.TryAdd(key, (entry, []), out var index);
            var terms = string.Join('\n', sense.Translations.Select(one => $"{one.Language} {one.Term.Status} {one.Term.Text} {one.Term.Note}")
                .Concat(sense.Synonyms.Select(term => term.Text)));
            var bare = sense with { Translations = [], Synonyms = [] };
            if ((terms.Length > 0 || bare != new Sense([])) && seen.Add((index, bare, terms)))
            {
                entries.GetAt(index).Value.Senses.Add(sense);
            }
        }

        return new(reader.Source, [.. entries.Values.Select(one => one.Entry with { Senses = one.Senses })]);
    }

    private static (Entry, Sense) Convert(Selection selection)
    {
        var (unit, matches) = selection;
        var sources = Terms(matches[0].Source).ConvertAll(translation => translation.Term);
        return (new(sources[0], []) { Frequency = unit.Concept?.Frequency ?? 0 }, (unit.Concept?.Sense ?? new([])) with
        {
            Synonyms = sources[1..],
            Translations = [.. matches.Where(match => match.Target >= 0).SelectMany(match =>
                Terms(match.Target).Select(translation => translation with { Language = match.Language }))],
        });

        List<Translation> Terms(int side) => unit.Concept?.Sections[side].Terms ?? [new(new(unit.TextOf(side)), "")];
    }
}
