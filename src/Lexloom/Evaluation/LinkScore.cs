namespace Lexloom.Evaluation;

/// <summary>A link between two word positions of a sentence pair, counted from 0.</summary>
/// <param name="IsSure">False for a gold link that is only possible.</param>
internal readonly record struct MarkedLink(int Source, int Target, bool IsSure = true);

/// <summary>Word links against gold links (Och and Ney, 2003): A predicted, S sure, P sure or possible.</summary>
/// <param name="SureHits">|A ∩ S|.</param>
/// <param name="Hits">|A ∩ P|.</param>
internal readonly record struct LinkScore(int Predicted, int Sure, int SureHits, int Hits)
{
    public Accuracy Accuracy => new(Accuracy.Share(Hits, Predicted), Accuracy.Share(SureHits, Sure));

    /// <summary>AER = 1 − (|A ∩ S| + |A ∩ P|) / (|A| + |S|).</summary>
    public double ErrorRate => Accuracy.Share(Predicted + Sure - SureHits - Hits, Predicted + Sure);

    /// <summary>Sums over the gold's sentence pairs. Further predicted pairs are not read.</summary>
    public static LinkScore Of(IEnumerable<IEnumerable<MarkedLink>> gold,
        IEnumerable<IEnumerable<MarkedLink>> predicted) =>
        gold.Zip(predicted, OfPair).Aggregate(default(LinkScore), (sum, pair) => new(
            sum.Predicted + pair.Predicted, sum.Sure + pair.Sure, sum.SureHits + pair.SureHits, sum.Hits + pair.Hits));

    public static LinkScore OfPair(IEnumerable<MarkedLink> gold, IEnumerable<MarkedLink> predicted)
    {
        var links = Positions(predicted);
        var sure = Positions(gold.Where(link => link.IsSure));
        return new(links.Count, sure.Count, sure.Count(links.Contains), Positions(gold).Count(links.Contains));
    }

    private static HashSet<(int, int)> Positions(IEnumerable<MarkedLink> links) =>
        [.. links.Select(link => (link.Source, link.Target))];
}
