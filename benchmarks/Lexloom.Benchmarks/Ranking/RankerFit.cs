using Lexloom.Parallel.Ranking;

namespace Lexloom.Benchmarks.Ranking;

/// <summary>Fits the ranker's three models in turn, each on what the one before it gives.</summary>
internal static class RankerFit
{
    // Calibration matters for the candidates that anyone looks at.
    private const int CandidatesCalibrated = 5;

    public static RankerWeights Fit(IReadOnlyList<GlossarySet> sets)
    {
        var weights =
            RankerWeights.Shipped with { Spans = ChoiceFit.Fit<SpanSignal>(sets.SelectMany(set => set.SpanChoices())) };
        weights = weights with
        {
            Candidates = ChoiceFit.Fit<CandidateSignal>(Ranked().Select(ranked =>
                new Choice([.. ranked.Select(one => one.Candidate.Signals)], [.. ranked.Select(one => one.IsRight)]))),
        };
        return weights with
        {
            Confidence =
                ChoiceFit.Fit<ConfidenceSignal>(Ranked().SelectMany(ranked => ranked.Take(CandidatesCalibrated))
                .Select(one => Choice.Binary(one.Candidate.ConfidenceSignals, one.IsRight))),
        };

        IEnumerable<Judged[]> Ranked() => sets.SelectMany(set => set.Rank(weights), (_, term) => term.Ranked);
    }
}
