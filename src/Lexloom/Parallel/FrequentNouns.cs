using Lexloom.Corpora;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel;

/// <summary>
/// Nouns such as "key" and "time", which are too common to be terms and are the likeliest to have senses.
/// </summary>
internal static class FrequentNouns
{
    private const int FewestUses = 10;
    private const int Most = 2000;

    /// <summary>The terms, and after them the frequent nouns that are not among them.</summary>
    public static List<SourceTerm> AddTo(List<SourceTerm> terms, TaggedCorpus corpus)
    {
        var words = TermWords.Of(corpus);
        var known = terms.Select(term => term.Phrases.FirstOrDefault()).Where(phrase => phrase.Length == 1)
            .Select(phrase => words.BaseAt(phrase.Start)).ToHashSet();
        var nouns = Nouns(words)
            .GroupBy(noun => words.BaseAt(noun.Start), (word, uses) => (Word: word, Uses: uses.ToArray()))
            .Where(noun => noun.Uses.Length >= FewestUses && !known.Contains(noun.Word))
            .OrderByDescending(noun => noun.Uses.Length).Take(Most);
        return
        [
            .. terms,
            .. from noun in nouns
               let forms = TermForms.Of(corpus, noun.Uses)
               select new SourceTerm(new(forms.Text) { PartOfSpeech = forms.PartOfSpeech, Variants = forms.Variants },
                   noun.Uses.Length, noun.Uses, Termhood: 0),
        ];
    }

    private static IEnumerable<Phrase> Nouns(TermWords words)
    {
        var corpus = words.Corpus;
        for (var segment = 0; segment < corpus.Folded.SegmentCount; segment++)
        {
            for (var position = corpus.Folded.Start(segment); position < corpus.Folded.Start(segment + 1); position++)
            {
                if (TermWords.IsNoun(corpus.Tags[position]) && !corpus.FunctionWords[position]
                    && corpus.Corpus.Tokens[position].Kind == TokenKind.Word)
                {
                    yield return new(segment, position, 1);
                }
            }
        }
    }
}
