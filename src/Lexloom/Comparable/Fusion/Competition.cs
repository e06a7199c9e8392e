using Lexloom.Statistics;

namespace Lexloom.Comparable.Fusion;

/// <summary>Lets source units compete: a target that suits another better is a less likely translation.</summary>
internal static class Competition
{
    /// <summary>Adds the last three signals to each score, and sorts each ranking.</summary>
    /// <param name="rivals">How many of the rankings, from the first, count against the others.</param>
    public static void Settle(Ranking[] rankings, int rivals, int targetCount, LinearModel<PairSignal> model, Job job)
    {
        job.For(rankings.Length, row => rankings[row].SetChances(alone: true));
        var (scores, chances) = (new TopTwo[targetCount], new TopTwo[targetCount]);
        foreach (var ranking in rankings.AsSpan(0, rivals))
        {
            foreach (var bid in ranking.Bids)
            {
                scores[bid.Target].Add(MathF.Exp(bid.Alone), ranking.Source);
                chances[bid.Target].Add(bid.Chance, ranking.Source);
            }
        }

        job.For(rankings.Length, row =>
        {
            var (source, _, bids) = rankings[row];
            foreach (ref var bid in bids.AsSpan())
            {
                var gap = MathF.Log(scores[bid.Target].Without(source) + 1e-9f) - bid.Alone;
                ReadOnlySpan<float> signals =
                    [Math.Max(gap, 0) / 2, chances[bid.Target].Without(source), gap <= 0 ? 1 : 0];
                for (var signal = 0; signal < signals.Length; signal++)
                {
                    bid.Score += (float)model.Weights[(int)PairSignal.Outbid + signal] * signals[signal];
                }

                if (bid.Signals is not null)
                {
                    signals.CopyTo(bid.Signals.AsSpan((int)PairSignal.Outbid));
                }
            }

            Array.Sort(bids, (one, other) => (other.Score, one.Target).CompareTo((one.Score, other.Target)));
            rankings[row].SetChances(alone: false);
        });
    }

    private struct TopTwo
    {
        private float best;
        private float second;
        private int holder;

        public void Add(float value, int source) => (best, second, holder) =
            value > best ? (value, best, source) : (best, Math.Max(second, value), holder);

        public readonly float Without(int source) => source == holder ? second : best;
    }
}
