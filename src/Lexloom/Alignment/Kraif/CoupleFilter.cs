namespace Lexloom.Alignment.Kraif;

/// <summary>Kraif's three filters, which give up recall for precision.</summary>
internal static class CoupleFilter
{
    // The threshold did best in the paper. The other two are in the middle of the ranges that it tries.
    private const double UsualThreshold = 0.5;
    private const double UsualShare = 0.8;
    private const double UsualLead = 2;

    /// <param name="couples">Those of every segment pair, each the best first.</param>
    /// <param name="level">Null for the filter's usual one.</param>
    public static Couple[][] Apply(Couple[][] couples, PairFilter filter, double? level) => filter switch
    {
        PairFilter.Threshold => Threshold(couples, level ?? UsualThreshold),
        PairFilter.Relative => Array.ConvertAll(couples, own => Relative(own, Math.Min(level ?? UsualShare, 1))),
        PairFilter.Differential => Array.ConvertAll(couples, own => Differential(own, level ?? UsualLead)),
        _ => couples,
    };

    private static Couple[][] Threshold(Couple[][] couples, double factor)
    {
        var mean = couples.SelectMany(own => own).Select(couple => (double)couple.Index).DefaultIfEmpty().Average();
        return Array.ConvertAll(couples, own => Array.FindAll(own, couple => couple.Index > factor * mean));
    }

    private static Couple[] Relative(Couple[] couples, double share) =>
        couples[..(int)Math.Round(share * couples.Length, MidpointRounding.AwayFromZero)];

    private static Couple[] Differential(Couple[] couples, double factor) =>
        Array.FindAll(couples, couple => couple.Index >= factor * couple.RunnerUp);
}
