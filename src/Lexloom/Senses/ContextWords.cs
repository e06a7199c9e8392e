using Lexloom.Corpora;
using Lexloom.Statistics;

namespace Lexloom.Senses;

/// <summary>Finds the words that mark a sense.</summary>
internal static class ContextWords
{
    private const int Most = 5;
    private const int MostUses = 200;
    private const int FewestMeetings = 2;

    // G² at p = 0.05.
    private const double Significant = 3.84;

    /// <summary>
    /// Words that are commoner around these uses than around the term's others, and than in the corpus.
    /// </summary>
    /// <returns>Each in the form that it most often has there, the most telling first.</returns>
    public static List<string> Of(Contexts contexts, IReadOnlyList<Phrase> uses, IReadOnlyList<Phrase> others)
    {
        var corpus = contexts.Corpus;
        var (own, rival) = (Around(contexts, uses), Around(contexts, others));
        var (ownCount, rivalCount) = (Math.Min(uses.Count, MostUses), Math.Min(others.Count, MostUses));
        return
        [
            .. own.Where(word => word.Count() >= FewestMeetings)
                .Select(word => (Positions: word, Merit: Merit(word.Key, word.Count())))
                .Where(word => word.Merit >= Significant)
                .OrderByDescending(word => word.Merit)
                .Select(word => Shown(corpus, word.Positions))
                .Where(word => word.Length > 1 || !char.IsAscii(word[0]))
                .Distinct(StringComparer.OrdinalIgnoreCase).Take(Most),
        ];

        double Merit(int lemma, int count)
        {
            var againstCorpus = Association.LogLikelihood(
                Contingency.FromMargins(count, ownCount, contexts.Frequencies[lemma], corpus.Lemmas.SegmentCount));
            return rivalCount == 0 ? againstCorpus : Math.Min(againstCorpus, Association.LogLikelihood(
                Contingency.FromMargins(count, ownCount, count + rival[lemma].Count(), ownCount + rivalCount)));
        }
    }

    private static ILookup<int, int> Around(Contexts contexts, IReadOnlyList<Phrase> uses) =>
        Sampling.Evenly(uses, MostUses).SelectMany(contexts.Words)
            .ToLookup(position => contexts.Corpus.Lemmas.Ids[position]);

    // The capital that starts a sentence is not the word's own.
    private static string Shown(TaggedCorpus corpus, IEnumerable<int> positions)
    {
        var forms = positions.CountBy(position => corpus.Corpus.Forms.WordAt(position));
        return forms.MaxBy(form => form.Value * (char.IsUpper(form.Key[0]) ? 0.1 : 1)).Key;
    }
}
