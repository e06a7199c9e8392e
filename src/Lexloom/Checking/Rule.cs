using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Checking;

/// <summary>A source term with every sense that it has, as an entry's head or as a synonym.</summary>
internal sealed record Headword(Term Term, IReadOnlyList<Sense> Senses)
{
    public static List<Headword> AllOf(Glossary glossary) =>
    [
        .. from entry in glossary.Entries
           from sense in entry.Senses.DefaultIfEmpty(new([]))
           from term in sense.Synonyms.Prepend(entry.Source)
           where term.Status != TermStatus.Rejected && !string.IsNullOrWhiteSpace(term.Text)
           group (term, sense) by (term.Text, term.PartOfSpeech, term.IsCaseSensitive, term.IsNeverTranslated) into same
           select new Headword(same.First().term, [.. same.Select(one => one.sense)]),
    ];
}

/// <summary>What a glossary asks of one source term in one target language.</summary>
internal sealed class Rule(Term source, Sought[] allowed, Sought[] forbidden)
{
    public Term Source => source;

    /// <summary>The preferred first.</summary>
    public Sought[] Allowed => allowed;

    public Sought[] Forbidden => forbidden;

    /// <summary>The part of speech that the glossary gives to the source term, or else to a translation.</summary>
    public PartOfSpeech PartOfSpeech => Allowed.Select(one => one.Term).Prepend(Source)
        .Select(term => term.PartOfSpeech).FirstOrDefault(tag => tag != PartOfSpeech.Unknown);

    /// <param name="languages">The codes under which the glossary lists the target's language.</param>
    public static Rule Of(Headword headword, IReadOnlySet<string> languages, Phrasings phrasings)
    {
        var source = headword.Term;
        var terms = headword.Senses.SelectMany(sense => sense.Translations)
            .Where(translation => languages.Contains(translation.Language))
            .OrderByDescending(translation => (translation.Term.Status == TermStatus.Preferred, translation.Confidence))
            .Select(translation => translation.Term).ToList();
        var allowed = terms.Where(term => term.Status is not (TermStatus.Forbidden or TermStatus.Rejected)).ToList();
        if (source.IsNeverTranslated)
        {
            allowed.Insert(0, source);
        }

        // What one sense forbids, another may ask for.
        var forbidden = terms.Where(term => term.Status == TermStatus.Forbidden)
            .ExceptBy(allowed.Select(term => term.Text), term => term.Text);
        return new(source, Prepare(allowed.DistinctBy(term => term.Text)), Prepare(forbidden));

        Sought[] Prepare(IEnumerable<Term> chosen) =>
            [.. chosen.Select(phrasings.Prepare).Where(sought => sought.Words.Length > 0)];
    }
}
