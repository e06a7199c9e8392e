using Lexloom.Corpora;

namespace Lexloom.Checking;

/// <summary>Tells whether a translation that the target has may be there for another word of the source.</summary>
/// <remarks>This only raises a doubt, which the word alignment then settles.</remarks>
/// <param name="sourceOfPair">The segment of <paramref name="source"/> that each target segment translates.</param>
internal sealed class Claims(TaggedCorpus source, int[] sourceOfPair, Corpus target)
{
    // With fewer pairs or longer ones, the alignment is too much of a guess to overrule a translation that is there.
    private const int FewestPairs = 1000;
    private const int MostWords = 200;

    private const int ShortestEcho = 4;

    // A word is unrelated to a term if so many pairs have it, and most of them lack the term.
    private const int FewestUses = 3;
    private const int MostUses = 40;

    private readonly Lazy<List<int>[]> pairsOfForm = new(() => PairsOfForms(target.Forms));

    /// <summary>Whether a spot surely has its translation: most have whole words that nothing else claims.</summary>
    public bool IsSettled(Spot spot, PairCheck check) => spot.IsFollowed && (!MayDoubt(spot)
        || (spot.Best.IsWhole && CountEchoes(spot) == 0)
        || LeaveOne(check.AllOf(spot).Distinct(), spot, check));

    /// <summary>Whether the target has more translations of a term than other source words may have given.</summary>
    public bool LeaveOne(IEnumerable<Phrase> found, Spot spot, PairCheck check) => !MayDoubt(spot)
        ? found.Any()
        : found.Where(words => spot.Best.IsWhole || !(check.AnswersAnother(words, spot) || IsUnrelated(words, spot)))
            .Skip(CountEchoes(spot)).Any();

    /// <summary>Whether most pairs with a target word have a source term. Null if there are too few to tell.</summary>
    public bool? GoTogether(Phrase words, Phrase term)
    {
        var (pairs, lemma) = (pairsOfForm.Value[target.Forms.Ids[words.Start]], source.Lemmas.Ids[term.End - 1]);
        return words.Length == 1 && pairs.Count >= FewestUses
            ? 2 * pairs.Count(pair => source.Lemmas[sourceOfPair[pair]].Contains(lemma)) >= pairs.Count
            : null;
    }

    private static List<int>[] PairsOfForms(EncodedCorpus forms)
    {
        List<int>[] pairs = [.. forms.Vocabulary.Words.Select(_ => new List<int>())];
        for (var pair = 0; pair < forms.SegmentCount; pair++)
        {
            foreach (var form in forms[pair])
            {
                if (pairs[form].Count < MostUses && (pairs[form] is [] || pairs[form][^1] != pair))
                {
                    pairs[form].Add(pair);
                }
            }
        }

        return pairs;
    }

    private bool MayDoubt(Spot spot) =>
        sourceOfPair.Length >= FewestPairs && source.Folded[spot.Phrase.Segment].Length <= MostWords;

    /// <summary>How many source words are other forms of the term's last word: "filters", for "filter".</summary>
    /// <remarks>Where the target has only a compound, a word counts too that holds the term: "autofilter".</remarks>
    private int CountEchoes(Spot spot)
    {
        var (segment, last) = (spot.Phrase.Segment, spot.Phrase.End - 1);
        var (form, lemma, count) = (source.Folded.Ids[last], source.Lemmas.Ids[last], 0);
        var letters = !spot.Best.IsWhole && source.Lemmas.WordAt(last) is { Length: >= ShortestEcho } own ? own : null;
        var forms = source.Folded[segment];
        var lemmas = source.Lemmas[segment];
        for (var word = 0; word < forms.Length; word++)
        {
            var isAlike = lemmas[word] == lemma || (letters is not null
                && source.Folded.Vocabulary[forms[word]].Contains(letters, StringComparison.Ordinal));
            count += isAlike && forms[word] != form ? 1 : 0;
        }

        return count;
    }

    /// <summary>Whether a compound has a meaning of its own: "Zeichenfolge" is a string, and no character.</summary>
    private bool IsUnrelated(Phrase words, Spot spot) => GoTogether(words, spot.Phrase) is false;
}
