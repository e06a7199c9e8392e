using Lexloom.Benchmarks.Ranking;
using Lexloom.Comparable.Fusion;
using Lexloom.Statistics;

namespace Lexloom.Benchmarks.Comparable;

/// <summary>Fits the weights of the default method to the signals that it measured on some sets.</summary>
internal static class FusionFit
{
    private const int Rivals = 25;
    private const double Weight = 5;

    // Every test term has a translation in the text, and many real terms have none. So each is also shown without it.
    private const double WeightWithoutAnswer = 1;

    // The sets' dictionaries lack the test terms, so this weight cannot be fitted.
    private const double DictionaryWeight = 3;

    public static FusionWeights Fit(IEnumerable<(ComparableSet Set, SelfLearning Run)> runs)
    {
        var cases = (
            from one in runs
            from term in one.Set.Terms
            let ranking = one.Run.Rankings[term.Unit]
            let bids = ranking.Bids.Select(bid =>
                (Signals: bid.Signals!, IsRight: one.Set.IsRight(term.Text, bid.Target)))
            select new Case(ranking.IsPhrase, [.. bids.Where((bid, rank) => rank < Rivals || bid.IsRight)])).ToList();
        var (words, phrases) = (Pass(cases.FindAll(one => !one.IsPhrase)), Pass(cases.FindAll(one => one.IsPhrase)));
        return new(words, phrases, ChoiceFit.Fit<TrustSignal>(
            cases.SelectMany(one => TrustChoices(one, (one.IsPhrase ? phrases : words).Final))));
    }

    private static PassWeights Pass(List<Case> cases) => new(
        Model(cases, signals => [.. signals[..(int)PairSignal.Outbid], 0, 0, 0]), Model(cases, signals => signals));

    private static LinearModel<PairSignal> Model(List<Case> cases, Func<float[], float[]> visible)
    {
        double[] weights = [.. ChoiceFit.Fit<PairSignal>(cases.SelectMany(one => new[]
        {
            Choose(one.Bids, Weight), Choose(Array.FindAll(one.Bids, bid => !bid.IsRight), WeightWithoutAnswer),
        })).Weights];
        weights[(int)PairSignal.Dictionary] = DictionaryWeight;
        return new(weights);

        Choice Choose((float[] Signals, bool IsRight)[] bids, double weight) => new(
            [.. bids.Select(bid => visible(bid.Signals)), new float[LinearModel<PairSignal>.Size]],
            [.. bids.Select(bid => bid.IsRight), !bids.Any(bid => bid.IsRight)], weight);
    }

    private static IEnumerable<Choice> TrustChoices(Case one, LinearModel<PairSignal> model)
    {
        double[] chances = [.. one.Bids.Select(bid => model.Score(bid.Signals)), 0];
        Chances.Softmax(chances);
        return one.Bids.Zip(chances).OrderByDescending(bid => bid.Second).Take(3)
            .Select(bid => Choice.Binary(FusionWeights.TrustSignals(bid.Second), bid.First.IsRight));
    }

    private sealed record Case(bool IsPhrase, (float[] Signals, bool IsRight)[] Bids);
}
