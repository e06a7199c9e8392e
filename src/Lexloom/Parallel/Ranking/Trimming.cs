using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Statistics;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Takes from a translation what it owes to its sentence: an opening capital, or a final particle.</summary>
/// <remarks>Each word that is left occurs in the text, so no form is made up.</remarks>
internal static class Trimming
{
    private const int MostUsesRead = 64;
    private const int ShortestWord = 2;
    private const int FewestFormsOfSyllable = 3;

    /// <param name="others">The phrases that are the translation's variants.</param>
    /// <param name="source">What it translates. If that has a capital, so may the translation.</param>
    public static Term TermOf(Phrase shown, IEnumerable<Phrase> others, Term source, TargetIndex index)
    {
        var forms = TermForms.Of(index.Words.Corpus, [shown], others);
        var bare = WithoutParticle(forms.Text, index.Words);
        var text = char.IsUpper(bare[0]) && !char.IsUpper(source.Text[0]) && SmallInitial(shown, index) is { } small
            ? small + bare[1..]
            : bare;

        // The count includes the phrase that was given to be shown.
        var written = new Variant(forms.Text, bare == forms.Text ? VariantKind.Case : VariantKind.Inflection,
            forms.Count - 1);
        return new(text)
        {
            PartOfSpeech = forms.PartOfSpeech,
            Variants = [.. forms.Variants.Append(written).Where(variant => variant.Text != text && variant.Count > 0)
                .OrderByDescending(variant => variant.Count)],
        };
    }

    /// <summary>The first letter as the text writes it inside sentences, unless that is as a capital.</summary>
    /// <remarks>It is taken from there because Turkish has its own small letters for I and İ.</remarks>
    private static char? SmallInitial(Phrase phrase, TargetIndex index)
    {
        var corpus = index.Words.Corpus;
        var first = corpus.Corpus.Forms.WordAt(phrase.Start);
        var isName = first.Skip(1).Any(char.IsUpper) || (index.Words.NounsHaveCapitals
            ? TermWords.IsNoun(corpus.Tags[phrase.Start])
            : Enumerable.Range(phrase.Start + 1, phrase.Length - 1)
                .Any(at => corpus.Corpus.Forms.WordAt(at) is [var one, var two, ..] && char.IsUpper(one)
                    && char.IsLower(two)));
        if (isName)
        {
            return null;
        }

        // Other forms of the word may start with another letter: "mes" and "vos".
        var uses = Sampling.Evenly(index.Like(phrase with { Length = 1 }), MostUsesRead)
            .Where(use => Initial(use) == Initial(phrase)).ToList();
        var small = uses.Select(use => corpus.Corpus.Forms.WordAt(use.Start)[0]).Where(char.IsLower).ToList();
        return small.Count > uses.Count(use => Edges.HasOwnCapital(corpus, use))
            ? small.CountBy(letter => letter).MaxBy(letter => letter.Value).Key
            : null;

        string Initial(Phrase word) => Folding.CaseAndAccents(corpus.Folded.WordAt(word.Start)[..1]).Replace('ı', 'i');
    }

    // A word that takes such particles itself only happens to end like one.
    private static string WithoutParticle(string text, TermWords words)
    {
        var (word, particles) = (text[(text.LastIndexOf(' ') + 1)..], words.Grammar.Particles);
        var cut = particles.Where(particle => word.EndsWith(particle, StringComparison.Ordinal)
                && IsWord(word[..^particle.Length]) && !TakesParticles(particle))
            .Select(particle => particle.Length).DefaultIfEmpty().Max();
        return text[..^cut];

        // Some particles are two in a row, and say nothing of the first.
        bool TakesParticles(string own) =>
            particles.Exists(particle => Occurs(word + particle) && !particles.Contains(own + particle));

        // One syllable is the start of many words by chance, though seldom of the noun that ends a phrase.
        bool IsWord(string bare) => Occurs(bare) && (bare.Length >= ShortestWord
            || (word != text && particles.Count(one => Occurs(bare + one)) >= FewestFormsOfSyllable));

        bool Occurs(string form) => words.Corpus.Folded.Vocabulary.Find(Folding.Case(form)) >= 0;
    }
}
