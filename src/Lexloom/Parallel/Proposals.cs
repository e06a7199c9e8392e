using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Parallel;

/// <summary>Picks and orders the entries that are worth a reviewer's time.</summary>
internal static class Proposals
{
    private const double UsualConfidence = 0.5;

    // Commands and acronyms that stay as they are belong in a glossary, but should not crowd its top.
    private const double WorthOfCopy = 0.75;

    // A noun that got an adjective or a verb, or a singular that got a plural, will have to be edited.
    private const double WorthOfOtherForm = 0.4;

    // If fewer of a term's uses have a clear translation, the others are in compounds or in misaligned pairs.
    private const double AmpleShareTranslated = 0.4;

    /// <summary>A likely term with a likely translation comes first.</summary>
    public static IEnumerable<Entry> Rank(IEnumerable<(Entry Entry, double Termhood)> entries, double? minConfidence) =>
        from one in entries
        from best in one.Entry.Translations.Take(1)
        where best.Confidence >= (minConfidence ?? UsualConfidence)
        orderby one.Termhood * best.Confidence * Worth(one.Entry, best) descending
        select one.Entry;

    private static double Worth(Entry entry, Translation best)
    {
        var translated = best.Evidence is { Share: > 0 } evidence ? evidence.Count / evidence.Share : 0;
        var isOtherPart = entry.Source.PartOfSpeech == PartOfSpeech.Noun && !best.Term.Text.Contains(' ')
            && best.Term.PartOfSpeech is PartOfSpeech.Adjective or PartOfSpeech.Verb;

        // The translation is shown just as it renders another inflection of the term, and never the term itself.
        var needsEditing = isOtherPart || best.Evidence?.Examples
            .All(example => !Shows(example.Source, entry.Source) && Shows(example.Target, best.Term)) == true;
        return (best.Term.Text == entry.Source.Text ? WorthOfCopy : needsEditing ? WorthOfOtherForm : 1)
            * Math.Min(translated / (AmpleShareTranslated * entry.Frequency), 1);
    }

    private static bool Shows(Passage passage, Term term) =>
        passage.Text.AsSpan(passage.Term).Equals(term.Text, StringComparison.OrdinalIgnoreCase);
}
