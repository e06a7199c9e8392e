using Lexloom.Parallel.Ranking;

namespace Lexloom.Benchmarks.Ranking;

/// <summary>Fits the ranker's three models in turn, each on what the one before it gives.</summary>
internal static class RankerFit
{
    // Calibration matters for the candidates that anyone looks at, and most for the first.
    private const int CandidatesCalibrated = 5;
    private const double WeightOfFirst = 4;

    public static RankerWeights Fit(IReadOnlyList<GlossarySet> sets)
    {
        var spans = sets.SelectMany(set => set.SpanChoices());
        var weights = RankerWeights.Shipped with { Spans = ChoiceFit.Fit<SpanSignal>(spans) };
        weights = weights with { Candidates = ChoiceFit.Fit<CandidateSignal>(Ranked().Select(AmongCandidates)) };
        return weights with { Confidence = ChoiceFit.Fit<ConfidenceSignal>(Ranked().SelectMany(RightOrWrong)) };

        IEnumerable<Judged[]> Ranked() => sets.SelectMany(set => set.Rank(weights), (_, term) => term.Ranked);
    }

    private static Choice AmongCandidates(Judged[] ranked) =>
        new([.. ranked.Select(one => one.Candidate.Signals)], [.. ranked.Select(one => one.IsRight)]);

    private static IEnumerable<Choice> RightOrWrong(Judged[] ranked) =>
        ranked.Take(CandidatesCalibrated).Select((one, rank) =>
            Choice.Binary(one.Candidate.ConfidenceSignals, one.IsRight) with
            {
                Weight = rank == 0
                ? WeightOfFirst
                : 1
            });
}
