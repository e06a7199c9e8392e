using Lexloom.Statistics;

namespace Lexloom.Comparable.Fusion;

/// <summary>A target unit that may translate a source unit.</summary>
/// <param name="Alone">Its score with no regard to other source units.</param>
/// <param name="Signals">Null unless the source unit was asked for.</param>
internal record struct Bid(int Target, float Alone, float Score, float[]? Signals)
{
    /// <summary>Its share of the chances, beside the other candidates and giving no answer.</summary>
    public float Chance { get; set; }
}

/// <summary>The candidates of one source unit, the best first once they have competed.</summary>
/// <param name="IsPhrase">Whether the unit was taken as a sum of parts. A compound is taken both ways.</param>
internal sealed record Ranking(int Source, bool IsPhrase, Bid[] Bids)
{
    public float BestChance => Bids is [var best, ..] ? best.Chance : 0;

    /// <summary>Shares out the chances by the bids' scores, or by those that they have alone.</summary>
    public void SetChances(bool alone)
    {
        double[] chances = [.. Bids.Select(bid => (double)(alone ? bid.Alone : bid.Score)), 0];
        Chances.Softmax(chances);
        for (var bid = 0; bid < Bids.Length; bid++)
        {
            Bids[bid].Chance = (float)chances[bid];
        }
    }
}
