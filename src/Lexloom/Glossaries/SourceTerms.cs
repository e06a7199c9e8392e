using Lexloom.Corpora;
using Lexloom.Terms;

namespace Lexloom.Glossaries;

/// <summary>How a term of a text heads its entry.</summary>
internal static class SourceTerms
{
    public static Term Found(FoundTerm term) =>
        new(term.Text) { PartOfSpeech = term.PartOfSpeech, Variants = term.Variants };

    /// <summary>A term that keeps the spelling it was asked for in, with the text's forms as its variants.</summary>
    public static Term Asked(string text, TaggedCorpus corpus, IReadOnlyList<Phrase> occurrences)
    {
        if (occurrences.Count == 0)
        {
            return new(text);
        }

        var forms = TermForms.Of(corpus, occurrences);
        var isSame = forms.Text.Equals(text, StringComparison.OrdinalIgnoreCase);
        var usual = new Variant(forms.Text, isSame ? VariantKind.Case : VariantKind.Inflection, forms.Count);
        var others = forms.Variants.Append(usual).Where(variant => variant.Text != text);
        return new(text)
        {
            PartOfSpeech = forms.PartOfSpeech,
            Variants = [.. others.OrderByDescending(variant => variant.Count)],
        };
    }
}
