using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel.Ranking;
using Lexloom.Text;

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

    // Of a term with no tags, by what translates it.
    private const double WorthOfVerbOrAdjective = 0.2;

    // A word that general language uses this often in a million is worth half as much as one that it never uses.
    // Common words do make terms together: "command line".
    private const double Everyday = 200;
    private const double EverydayInPhrase = 1000;

    /// <summary>A likely term with a likely translation comes first.</summary>
    public static IEnumerable<Entry> Rank(IEnumerable<(Entry Entry, double Termhood)> entries, double? minConfidence) =>
        from one in entries
        from best in one.Entry.Translations.Take(1)
        let factor = one.Entry.Source.PartOfSpeech == PartOfSpeech.Unknown ? TermhoodOf(best) : 1
        where best.Confidence >= (minConfidence ?? UsualConfidence) && factor > 0
        orderby factor * one.Termhood * best.Confidence * Worth(one.Entry, best) descending
        select one.Entry;

    private static double Worth(Entry entry, Translation best)
    {
        var translated = best.Evidence is { Share: > 0 } evidence ? evidence.Count / evidence.Share : 0;
        var isOtherPart = entry.Source.PartOfSpeech == PartOfSpeech.Noun && !best.Term.Text.Contains(' ')
            && best.Term.PartOfSpeech is PartOfSpeech.Adjective or PartOfSpeech.Verb;

        // The translation is shown just as it renders another inflection of the term, and never the term itself.
        var needsEditing = isOtherPart || (best.Evidence?.Examples
            .All(example => !Shows(example.Source, entry.Source) && Shows(example.Target, best.Term)) == true
            && MayBeInflected(best));
        return (best.Term.Text == entry.Source.Text ? WorthOfCopy : needsEditing ? WorthOfOtherForm : 1)
            * Math.Min(translated / (AmpleShareTranslated * entry.Frequency), 1);
    }

    /// <summary>
    /// With no tags, a term is told by its frequency alone. Its translation may show it to be a pronoun or an everyday
    /// word.
    /// </summary>
    private static double TermhoodOf(Translation best)
    {
        var part = Edges.Class(best.Term.PartOfSpeech) switch
        {
            PartOfSpeech.Noun => 1,
            PartOfSpeech.Verb or PartOfSpeech.Adjective => WorthOfVerbOrAdjective,
            _ => 0,
        };
        var rarest = Words(best).Min(word => Language.Of(best.Language).FormFrequencies?.PerMillion(word) ?? 0);
        return part / (1 + rarest / (best.Term.Text.Contains(' ') ? EverydayInPhrase : Everyday));
    }

    // "Anticorps" renders "antibodies", and is a singular too.
    private static bool MayBeInflected(Translation best) => Language.Of(best.Language).Model is not { } model
        || Words(best).Any(word => model.Lemmatizer.Lemma(word, PartOfSpeech.Noun) != word);

    private static string[] Words(Translation translation) => Folding.Case(translation.Term.Text).Split(' ');

    private static bool Shows(Passage passage, Term term) =>
        passage.Text.AsSpan(passage.Term).Equals(term.Text, StringComparison.OrdinalIgnoreCase);
}
