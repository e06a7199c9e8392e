using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Parallel.Ranking;

/// <summary>The choices of prepositions and articles that the phrases of one candidate make.</summary>
internal sealed class Wordings(TermWords words)
{
    // Running text says "le nom de la feuille" where a glossary says "nom de feuille".
    private const double ArticleDiscount = 0.15;

    private readonly TaggedCorpus target = words.Corpus;

    /// <summary>The sure renderings that have the best wording.</summary>
    public List<Rendering> Usual(TargetCandidate candidate, Func<Rendering, double> vote) =>
    [
        .. candidate.Renderings.Where(rendering => rendering.Chance >= candidate.Best.Chance / 4)
            .GroupBy(rendering => KeyOf(rendering.Target))
            .MaxBy(same => same.Sum(vote) * Math.Pow(ArticleDiscount, Articles(same.First().Target)))!,
    ];

    /// <summary>Equal for phrases of one candidate that have the same function words.</summary>
    public ulong KeyOf(Phrase phrase)
    {
        // With no tags, a noun may be taken for a function word in just one of its forms.
        if (!target.HasTags && phrase.Length == 1)
        {
            return 0;
        }

        var key = 0UL;
        for (var position = phrase.Start; position < phrase.End; position++)
        {
            key = TermKey.Mix(key, [target.FunctionWords[position] ? target.Folded.Ids[position] : -1]);
        }

        return key;
    }

    private int Articles(Phrase phrase) => Enumerable.Range(phrase.Start, phrase.Length).Count(IsArticle);

    // A contraction such as "du" is a preposition that is neither its own lemma nor an elision.
    private bool IsArticle(int at) => target.Tags[at] switch
    {
        PartOfSpeech.Determiner => true,
        PartOfSpeech.Unknown => words.Classes[at] == WordClass.Determiner,
        PartOfSpeech.Adposition => target.Folded.WordAt(at) is [.., not '\''] form && form != target.Lemmas.WordAt(at),
        _ => false,
    };
}
