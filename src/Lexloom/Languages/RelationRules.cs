using static Lexloom.Languages.PartOfSpeech;

namespace Lexloom.Languages;

/// <summary>Finds syntactic links with no parser, by grouping tags into noun phrases and linking neighbours.</summary>
internal sealed class RelationRules(string language)
{
    private readonly bool headComesFirst = language is "fr" or "es" or "it" or "pt" or "ca" or "ro" or "gl";
    private readonly bool nounsModifyLeftward = language is "en";
    private readonly bool verbMayComeLast = language is "de" or "nl";

    /// <summary>Whether adjectives usually follow their noun.</summary>
    public bool AdjectivesFollow => headComesFirst;

    /// <summary>Adds the links of one sentence.</summary>
    public void Find(ReadOnlySpan<PartOfSpeech> tags, List<SyntacticLink> links)
    {
        // The heads of the noun phrase just before, and of the one that may be the subject of a verb to come.
        var (before, subject) = (-1, -1);
        for (var start = 0; start < tags.Length;)
        {
            var (head, end) = NounPhrase(tags, start, links);
            if (head < 0)
            {
                if (tags[start] == Verb && subject >= 0)
                {
                    links.Add(new(start, subject, Relation.Subject));
                }

                subject = tags[start] is Auxiliary or Adverb or Adposition or Adjective or Determiner ? subject : -1;
                before = tags[start] == Adposition ? before : -1;
                start++;
                continue;
            }

            subject = Attach(tags, start..end, head, before, subject, links);
            (before, start) = (head, end);
        }
    }

    /// <summary>Links a noun phrase to what governs it, and returns the noun that now waits for a verb.</summary>
    private int Attach(ReadOnlySpan<PartOfSpeech> tags, Range phrase, int head, int before, int subject,
        List<SyntacticLink> links)
    {
        var start = phrase.Start.Value;
        var hasPreposition = start > 0 && tags[start - 1] == Adposition;
        var verb = tags[..(hasPreposition ? start - 1 : start)].LastIndexOfAnyExcept(Adverb, Particle);
        var next = phrase.End.Value;
        var isBeforeVerb = verbMayComeLast && next < tags.Length && tags[next] == Verb;
        if (verb >= 0 && tags[verb] == Verb)
        {
            links.Add(new(verb, head, hasPreposition ? Relation.VerbPrepositionNoun : Relation.Object));
            return -1;
        }

        if (isBeforeVerb && (hasPreposition || (start > 0 && before < 0 && tags[start - 1] != Punctuation)))
        {
            links.Add(new(next, head, hasPreposition ? Relation.VerbPrepositionNoun : Relation.Object));
            return subject;
        }

        if (before >= 0 && (hasPreposition || !nounsModifyLeftward))
        {
            // With no preposition, it is a genitive: "die Höhe der Nabe".
            links.Add(new(before, head, hasPreposition ? Relation.NounPrepositionNoun : Relation.NounModifier));
            return subject;
        }

        return hasPreposition ? subject : head;
    }

    /// <summary>Links the words inside the noun phrase that starts here. Its head is −1 if none does.</summary>
    private (int Head, int End) NounPhrase(ReadOnlySpan<PartOfSpeech> tags, int start, List<SyntacticLink> links)
    {
        var first = start;
        while (first < tags.Length && (tags[first] is Determiner or Numeral or Adjective))
        {
            first++;
        }

        var end = first;
        while (end < tags.Length && SyntacticLink.IsNoun(tags[end]))
        {
            end++;
        }

        if (end == first)
        {
            return (-1, start);
        }

        var head = nounsModifyLeftward ? end - 1 : first;
        while (headComesFirst && end < tags.Length && tags[end] == Adjective)
        {
            end++;
        }

        for (var word = start; word < end; word++)
        {
            if (word != head && tags[word] is not (Determiner or Numeral))
            {
                links.Add(new(head, word, tags[word] != Adjective ? Relation.NounModifier
                    : word < head ? Relation.LeftAdjective : Relation.RightAdjective));
            }
        }

        return (head, end);
    }
}
