namespace Lexloom.Evaluation;

/// <summary>Scores a ranked list of terms against a gold list.</summary>
internal sealed class TermListScore
{
    // The rank of each gold term, from 1; 0 if it is not listed.
    private readonly int[] ranks;

    private TermListScore(int[] ranks, int predicted) => (this.ranks, Predicted) = (ranks, predicted);

    /// <summary>The number of gold terms, n.</summary>
    public int Count => ranks.Length;

    public int Predicted { get; }

    /// <summary>Of the first n terms, or of all if there are fewer.</summary>
    public Accuracy AtCount => AccuracyAt(Count);

    /// <summary>Of the whole list.</summary>
    public Accuracy Overall => AccuracyAt(Predicted);

    public double AveragePrecision => Accuracy.Share(PrecisionAtEachGoldTerm.Sum(), Count);

    /// <summary>
    /// The precision of the list down to each gold term, in gold order; 0 for one that is not listed.
    /// </summary>
    public IEnumerable<double> PrecisionAtEachGoldTerm
    {
        get
        {
            int[] found = [.. ranks.Where(rank => rank > 0).Order()];
            return ranks.Select(rank => Accuracy.Share(Array.BinarySearch(found, rank) + 1, rank));
        }
    }

    /// <param name="predicted">Best first. A repeated term takes no rank.</param>
    public static TermListScore Of(IEnumerable<string> gold, IEnumerable<string> predicted)
    {
        var rankOf = Keys(predicted).Index().ToDictionary(term => term.Item, term => term.Index + 1);
        return new([.. Keys(gold).Select(term => rankOf.GetValueOrDefault(term))], rankOf.Count);
    }

    /// <summary>Right terms among the first <paramref name="k"/>, over k even if the list is shorter.</summary>
    public double PrecisionAt(int k) => Accuracy.Share(RightAmong(k), k);

    private Accuracy AccuracyAt(int k) =>
        new(Accuracy.Share(RightAmong(k), Math.Min(k, Predicted)), Accuracy.Share(RightAmong(k), Count));

    private int RightAmong(int first) => ranks.Count(rank => rank > 0 && rank <= first);

    private static IEnumerable<string> Keys(IEnumerable<string> terms) =>
        terms.Select(AnswerKey.Of).Where(key => key.Length > 0).Distinct();
}
