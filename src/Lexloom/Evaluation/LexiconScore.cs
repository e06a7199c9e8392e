namespace Lexloom.Evaluation;

/// <summary>A line of a gold or predicted lexicon.</summary>
/// <param name="Confidence">Needed only to tell which candidates tie for first place.</param>
internal readonly record struct LexiconPair(string Source, string Target, double? Confidence = null);

/// <summary>How one gold term was translated.</summary>
/// <param name="Rank">That of the first right candidate, from 1; 0 if none is right.</param>
/// <param name="Tied">How many candidates share first place; 0 if there is no candidate.</param>
internal readonly record struct TermOutcome(string Source, int Rank, int Tied)
{
    public double ReciprocalRank => Accuracy.Share(1, Rank);
}

/// <summary>Scores ranked translations against a gold lexicon, in which any listed target is right.</summary>
internal sealed class LexiconScore(IReadOnlyList<TermOutcome> outcomes)
{
    /// <summary>One for each gold source, in gold order, under its <see cref="AnswerKey"/>.</summary>
    public IReadOnlyList<TermOutcome> Outcomes => outcomes;

    public int Count => outcomes.Count;

    /// <summary>How many terms have a right candidate at any rank.</summary>
    public int Found => Ranks.Count();

    public double MeanReciprocalRank => Accuracy.Share(outcomes.Sum(outcome => outcome.ReciprocalRank), Count);

    /// <summary>Over the terms that were found.</summary>
    public double MeanRank => Accuracy.Share(Ranks.Sum(rank => (double)rank), Found);

    /// <summary>The population standard deviation, over the terms that were found.</summary>
    public double RankDeviation
    {
        get
        {
            var mean = MeanRank;
            return Math.Sqrt(Accuracy.Share(Ranks.Sum(rank => (rank - mean) * (rank - mean)), Found));
        }
    }

    /// <summary>Of first candidates: precision over the terms that have one, recall over all.</summary>
    public Accuracy First => Answers(outcome => Math.Min(outcome.Tied, 1));

    /// <summary>Scherrer's measure: every candidate that ties for first place counts as an answer.</summary>
    public Accuracy FirstWithTies => Answers(outcome => outcome.Tied);

    public LexiconScore SingleWords => Where(source => !source.Contains(' '));

    public LexiconScore MultiWords => Where(source => source.Contains(' '));

    private IEnumerable<int> Ranks => outcomes.Select(outcome => outcome.Rank).Where(rank => rank > 0);

    /// <param name="predicted">A source's candidates come best first. A repeated one takes no rank.</param>
    public static LexiconScore Of(IEnumerable<LexiconPair> gold, IEnumerable<LexiconPair> predicted)
    {
        var candidates = BySource(predicted);
        return new([.. BySource(gold).Select(accepted =>
        {
            var ranked = candidates[accepted.Key].ToList();
            var rank = 1 + ranked.FindIndex(candidate => accepted.Any(pair => pair.Target == candidate.Target));
            var tied = ranked.TakeWhile((candidate, index) =>
                index == 0 || (candidate.Confidence is not null && candidate.Confidence == ranked[0].Confidence));
            return new TermOutcome(accepted.Key, rank, tied.Count());
        })]);
    }

    /// <summary>The share of terms with a right translation among their first <paramref name="k"/>.</summary>
    public double PrecisionAt(int k) => Accuracy.Share(Ranks.Count(rank => rank <= k), Count);

    /// <param name="isKept">Is given the source's <see cref="AnswerKey"/>.</param>
    public LexiconScore Where(Func<string, bool> isKept) => new([.. outcomes.Where(outcome => isKept(outcome.Source))]);

    private Accuracy Answers(Func<TermOutcome, int> answersOf)
    {
        var right = outcomes.Count(outcome => outcome.Rank > 0 && outcome.Rank <= answersOf(outcome));
        return new(Accuracy.Share(right, outcomes.Sum(answersOf)), Accuracy.Share(right, Count));
    }

    private static ILookup<string, LexiconPair> BySource(IEnumerable<LexiconPair> pairs) => pairs
        .Select(pair => pair with { Source = AnswerKey.Of(pair.Source), Target = AnswerKey.Of(pair.Target) })
        .Where(pair => pair.Source.Length > 0 && pair.Target.Length > 0)
        .DistinctBy(pair => (pair.Source, pair.Target))
        .ToLookup(pair => pair.Source);
}
