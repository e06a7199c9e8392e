using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Parallel;

/// <summary>A term to translate, and where it occurs.</summary>
/// <param name="Frequency">How often it occurs, variants included.</param>
/// <param name="Phrases">In corpus order.</param>
/// <param name="Termhood">From 0 to 1; 1 for a term that was asked for.</param>
internal sealed record SourceTerm(Term Term, int Frequency, Phrase[] Phrases, double Termhood)
{
    /// <summary>The terms that the corpus suggests, best first.</summary>
    public static List<SourceTerm> Find(TaggedCorpus corpus, TermOptions options, Job job) =>
    [
        .. TermFinder.Find(corpus, options, job).Where(found => found.IsGood).Select(found => new SourceTerm(
            new(found.Text) { PartOfSpeech = found.PartOfSpeech, Variants = found.Variants },
            found.Frequency, UsualPhrases(corpus, found), found.Score)),
    ];

    /// <summary>The terms that were asked for, in order and spelled as asked, even those that do not occur.</summary>
    public static List<SourceTerm> Locate(TaggedCorpus corpus, IReadOnlyList<string> asked, Job job)
    {
        var matches = TermLocator.Find(corpus, asked, job).ToLookup(match => match.Term, match => match.Phrase);
        var terms = new SourceTerm[asked.Count];
        job.For(terms.Length, index =>
        {
            Phrase[] phrases = [.. matches[index]];
            terms[index] = new(Describe(corpus, asked[index], phrases), phrases.Length, phrases, 1);
        });
        return [.. terms];
    }

    // The entry for the noun "build" must not be given the translation of the verb.
    private static Phrase[] UsualPhrases(TaggedCorpus corpus, FoundTerm term) =>
    [
        .. term.Occurrences.Select(occurrence => occurrence.Phrase).Where(phrase => phrase.Length > 1
            || (corpus.Tags[phrase.Start] == PartOfSpeech.Verb) == (term.PartOfSpeech == PartOfSpeech.Verb)),
    ];

    private static Term Describe(TaggedCorpus corpus, string text, Phrase[] phrases)
    {
        if (phrases is [])
        {
            return new(text);
        }

        var forms = TermForms.Of(corpus, phrases);
        var kind = string.Equals(forms.Text, text, StringComparison.OrdinalIgnoreCase) ? VariantKind.Case : VariantKind.Inflection;
        return new(text)
        {
            PartOfSpeech = forms.PartOfSpeech,
            Variants = [.. forms.Variants.Append(new(forms.Text, kind, forms.Count))
                .Where(variant => variant.Text != text).OrderByDescending(variant => variant.Count)],
        };
    }
}
