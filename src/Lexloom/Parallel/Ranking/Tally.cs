namespace Lexloom.Parallel.Ranking;

/// <summary>Decides, once the candidates are ranked, which of them translates each use of a term.</summary>
internal static class Tally
{
    // Below this the span is a guess, or a compound that also translates the term's neighbours.
    private const float LeastPurity = 0.4f;
    private const float LeastChance = 0.1f;

    /// <returns>
    /// For each candidate, the renderings that are its own. A use that has no clear translation is in none.
    /// </returns>
    public static List<Rendering>[] Of(List<TargetCandidate> ranked, int useCount, TargetIndex index)
    {
        var best = new (double Weight, int Rank, Rendering Rendering)[useCount];
        foreach (var (rank, candidate) in ranked.Index())
        {
            foreach (var rendering in candidate.Renderings)
            {
                var weight = rendering.Chance * candidate.Confidence;
                if (weight > best[rendering.Use].Weight && rendering.Chance >= (rank == 0 ? 0 : LeastChance))
                {
                    best[rendering.Use] = (weight, rank, rendering);
                }
            }
        }

        List<Rendering>[] own = [.. ranked.Select(_ => new List<Rendering>())];
        foreach (var (weight, rank, rendering) in best)
        {
            if (weight > 0 && rank > 0 && index.Around(rendering.Target, ranked[0].Best.Target) is { } whole)
            {
                // The links caught only a piece of the usual translation, which is there in full.
                own[0].Add(rendering with { Target = whole });
            }
            else if (weight > 0 && (rank == 0 || rendering.Purity >= LeastPurity))
            {
                own[rank].Add(rendering);
            }
        }

        return own;
    }
}
