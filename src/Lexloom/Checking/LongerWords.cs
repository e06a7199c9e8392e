using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Tells when a word that has the letters of a translation is another word, and no compound.</summary>
/// <param name="languages">The codes under which the glossary lists the target language.</param>
internal sealed class LongerWords(SourceText source, TargetText target, Claims claims, IReadOnlySet<string> languages)
{
    // The source terms of each translation that is written without spaces, by its key.
    private ILookup<string, string> SourcesOfKey => field ??= (
        from headword in source.Headwords
        from translation in headword.Senses.SelectMany(sense => sense.Translations)
        where languages.Contains(translation.Language) && translation.Term.Text.Any(Scripts.IsUnspacedLetter)
            && translation.Term.Status is not (TermStatus.Forbidden or TermStatus.Rejected)
        select (Key: target.Morphology.Inflections.KeyOf(translation.Term.Text), Source: headword.Term.Text))
        .ToLookup(one => one.Key, one => Folding.Case(one.Source));

    /// <summary>Whether what was found for a mention is another word, and no compound of its translation.</summary>
    /// <remarks>A compound needs a source word for its other part. Other pairs that have it tell more.</remarks>
    public bool IsAnother(Sighting found, Mention mention)
    {
        var word = target.WordAt(found.Phrase.Start);
        var isOfOthers = word.IsUnspaced && found.Phrase.Length == 1 && IsOfOtherTerms(word, mention);
        if (found.Closeness != Closeness.Buried && !isOfOthers)
        {
            return false;
        }

        // Two letters before a verb are a prefix. Without spaces, a verb is often joined to an auxiliary.
        if (source.UseOf(mention) == PartOfSpeech.Verb)
        {
            return !word.IsUnspaced;
        }

        // A longer word that mostly goes with the term is a fuller spelling of it: "ว่างเปล่า" of "ว่าง".
        var isUsual = claims.GoTogether(found.Phrase, mention.Phrase);
        return isOfOthers ? isUsual is not true || !source.HasPartner(mention)
            : !word.IsUnspaced ? isUsual is false || !source.HasPartner(mention)
            : isUsual is not true && !source.HasPartner(mention);
    }

    /// <summary>Whether the glossary gives a word only to terms that the source lacks: "文件夹" to "folder".</summary>
    private bool IsOfOtherTerms(Word word, Mention mention)
    {
        var (others, term) = (SourcesOfKey[word.Key], Folding.Case(source.Headwords[mention.Headword].Term.Text));
        var segment = source.Corpus.Segments[mention.Phrase.Segment];
        return others.Any() && !others.Any(other => other.Contains(term, StringComparison.Ordinal)
            || Morphology.AreKin(term, other) || segment.Contains(other, StringComparison.OrdinalIgnoreCase));
    }
}
