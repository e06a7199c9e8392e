using Lexloom.Spelling.Contexts;
using Lexloom.Spelling.Transducers;

namespace Lexloom.Spelling;

/// <summary>Makes a <see cref="SpellingModel"/>, or gives null if there is nothing to learn from.</summary>
internal static class SpellingTrainer
{
    public static SpellingModel? Train(IEnumerable<WordPair> pairs, TargetLexicon lexicon, SpellingOptions options,
        Job job) =>
        Train(Usable(pairs, options.DistanceLimit), lexicon, options.Method, isSelfTrained: false, job);

    public static SpellingModel? SelfTrain(IEnumerable<string> words, TargetLexicon lexicon, SpellingOptions options,
        Job job)
    {
        var guessed = options.Method == SpellingMethod.Levenshtein ? [] : SelfTraining.GuessPairs(words, lexicon, job);
        return Train(Usable(guessed, options.DistanceLimit), lexicon, options.Method, isSelfTrained: true, job);
    }

    /// <summary>The distinct pairs whose sides are both words, and close enough.</summary>
    public static WordPair[] Usable(IEnumerable<WordPair> pairs, int maxDistance) =>
    [
        .. from pair in pairs
           let keys = (Source: Letters.Key(pair.Source ?? ""), Target: Letters.Key(pair.Target ?? ""))
           where Letters.IsWord(keys.Source) && Letters.IsWord(keys.Target)
           where EditDistance.Between(keys.Source, keys.Target) <= maxDistance
           group pair by keys into same
           select new WordPair(same.First().Source.Trim(), same.First().Target.Trim()),
    ];

    private static SpellingModel? Train(WordPair[] pairs, TargetLexicon lexicon, SpellingMethod method,
        bool isSelfTrained, Job job)
    {
        if (pairs.Length == 0 && method != SpellingMethod.Levenshtein)
        {
            return null;
        }

        var (aligner, aligned) = AlignedPair.Align(pairs, job);
        if (method != SpellingMethod.Context)
        {
            var translator = TransducerTranslator.Train(method, pairs, job);
            return new(method, aligned, aligner, translator) { IsSelfTrained = isSelfTrained };
        }

        // Guessed pairs are all listed words that the ranker liked, so tuning on them would only flatter it.
        var (ranker, accuracy) = isSelfTrained
            ? (DraftRanker.SelfTrained, null)
            : DraftRanker.Tune(aligned, lexicon, job);
        var model = new ContextModel(aligned, weights: null, job.CancellationToken);
        return new(method, aligned, aligner, new ContextTranslator(model, ranker))
        {
            IsSelfTrained = isSelfTrained,
            HeldOutAccuracy = accuracy,
        };
    }
}
