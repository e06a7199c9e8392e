using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>
/// Tells inflections that the lemmatiser missed from words that only look alike. An instance is for one thread.
/// </summary>
internal sealed class Inflections(TargetIndex index)
{
    private const int LongestEnding = 3;
    private const int ShortestLooseStem = 5;

    private readonly TaggedCorpus corpus = index.Words.Corpus;
    private readonly Func<string, string>? stemmer = LuceneLanguages.Stemmer(index.Words.Corpus.Language.Code);
    private readonly string?[] stems = new string?[index.Words.Corpus.Folded.Vocabulary.Count];

    private InflectionRules Rules => field ??= new(index.Words);

    /// <summary>
    /// Whether two phrases are forms of one term: "γράμμα" and "γραμμάτων" are, "table" and "tableau" are not.
    /// </summary>
    public bool AreOneTerm(Phrase one, Phrase other)
    {
        for (var offset = 0; offset < one.Length && one.Length == other.Length; offset++)
        {
            if (!AreOneWord(one.Start + offset, other.Start + offset, isInPhrase: one.Length > 1))
            {
                return false;
            }
        }

        return one.Length == other.Length;
    }

    private bool AreOneWord(int here, int there, bool isInPhrase)
    {
        if (index.WordAt[here] == index.WordAt[there])
        {
            return true;
        }

        var differInEnding = Endings.AreAllThatDiffers(corpus, here, there, isInPhrase);
        if (!corpus.HasTags)
        {
            return differInEnding || Rules.AreOneWord(here, there);
        }

        if (stemmer is null || (isInPhrase && differInEnding))
        {
            return differInEnding;
        }

        // A stemmer alone would join "cas" and "case", and the endings alone "table" and "tableau".
        return HaveOneStem(here, there)
            ? differInEnding || (AreAlike(here, there) && !AreListed(here, there))
            : differInEnding && !AreListed(here, there);
    }

    // A stemmer may leave one more letter of a longer ending.
    private bool HaveOneStem(int here, int there) =>
        Stem(here).AsSpan().CommonPrefixLength(Stem(there)) is var shared
        && Stem(here).Length + Stem(there).Length - (2 * shared) <= (shared >= ShortestLooseStem ? 1 : 0);

    private bool AreAlike(int here, int there)
    {
        var (first, second) = (Folding.CaseAndAccents(Form(here)), Folding.CaseAndAccents(Form(there)));
        return (corpus.Tags[here] == PartOfSpeech.Verb) == (corpus.Tags[there] == PartOfSpeech.Verb)
            && Math.Max(first.Length, second.Length) - first.AsSpan().CommonPrefixLength(second) <= LongestEnding;
    }

    /// <summary>Whether the language has the two as different lemmas.</summary>
    private bool AreListed(int here, int there)
    {
        return IsListed(here) && IsListed(there);

        bool IsListed(int position) =>
            corpus.Language.LemmaFrequencies?.PerMillion(index.Words.Bases[index.WordAt[position]]) > 0;
    }

    private string Form(int position) => corpus.Folded.WordAt(position);

    private string Stem(int position) => stems[corpus.Folded.Ids[position]] ??= stemmer!(Form(position));
}
