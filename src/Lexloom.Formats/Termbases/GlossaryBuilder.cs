using Lexloom.Formats.Bitexts;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

/// <summary>
/// Turns what was read into entries: one for each source term, with a sense for each of its concepts.
/// </summary>
/// <remarks>
/// A term heads two entries if two concepts say different things of it, such as that it is forbidden.
/// </remarks>
internal static class GlossaryBuilder
{
    private static readonly Sense Nothing = new([]);

    public static Glossary Build(PairReader reader, Job job)
    {
        var entries = new OrderedDictionary<Term, (Entry Entry, List<Sense> Senses)>();
        var seen = new HashSet<(int Entry, Sense Remarks, string Terms)>();
        foreach (var selection in reader.Select(job, asConcepts: true))
        {
            var (entry, sense) = Convert(selection);

            // The rows of a ranked glossary each show the term in another sentence.
            var head = entry.Source with { Variants = [], Context = sense.Id is null ? null : entry.Source.Context };
            entries.TryAdd(head, (entry, []), out var index);
            var remarks = sense with { Translations = [], Synonyms = [], ContextWords = [] };
            var terms = Fingerprint(sense);
            if ((terms.Length > 0 || remarks != Nothing) && seen.Add((index, remarks, terms)))
            {
                entries.GetAt(index).Value.Senses.Add(sense);
            }
        }

        return new(reader.Source, [.. entries.Values.Select(one => one.Entry with { Senses = one.Senses })]);
    }

    // A record does not compare its lists by their items.
    private static string Fingerprint(Sense sense) => string.Join('\n', sense.Translations
        .Select(one => $"{one.Language} {one.Term.Status} {one.Term.Text} {one.Term.Note}")
        .Concat(sense.Synonyms.Select(term => term.Text)));

    private static (Entry, Sense) Convert(SelectedUnit selection)
    {
        var (unit, matches) = selection;
        var sources = Terms(matches[0].Source).ConvertAll(translation => translation.Term);
        var targets =
            from match in matches
            where match.Target >= 0
            from translation in Terms(match.Target)
            select translation with { Language = match.Language };
        var entry = new Entry(sources[0], []) { Frequency = unit.Concept?.Frequency ?? 0 };
        return (entry, (unit.Concept?.Sense ?? Nothing) with { Synonyms = sources[1..], Translations = [.. targets] });

        List<Translation> Terms(int side) =>
            unit.Concept?.Sections[side].Terms ?? [new(new(unit.TextOf(side)), LanguageCode.Unknown)];
    }
}
