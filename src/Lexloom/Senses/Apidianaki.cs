using System.Runtime.InteropServices;

namespace Lexloom.Senses;

/// <summary>Senses as cliques of translations that are used among the same words.</summary>
/// <remarks>
/// Apidianaki (2007), "Repérage de sens et désambiguïsation dans un contexte bilingue", TALN. Her
/// prediction for a new sentence is <see cref="Choosing.PairSelector"/>.
/// </remarks>
internal static class Apidianaki
{
    /// <summary>For each equivalent, the weight of each word of its contexts: global weight × local weight.</summary>
    /// <remarks>
    /// Global = 1 − Σᵢ pᵢ ln pᵢ / n over the n equivalents that have the word, where pᵢ is its count with equivalent i
    /// over the number of that one's words. Local = ln(1 + count): the paper's ln(count) erases every word seen once.
    /// </remarks>
    public static Dictionary<ulong, double>[] Profiles(Usage usage, ContextSide side)
    {
        var counts = usage.Equivalents.Select(equivalent => Count(equivalent, usage, side)).ToArray();
        var spread = new Dictionary<ulong, (double Entropy, int Equivalents)>();
        foreach (var own in counts)
        {
            foreach (var (word, count) in own)
            {
                var share = (double)count / own.Count;
                ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(spread, word, out _);
                sum = (sum.Entropy - (share * Math.Log(share)), sum.Equivalents + 1);
            }
        }

        return Array.ConvertAll(counts, own => own.ToDictionary(word => word.Key,
            word => (1 + (spread[word.Key].Entropy / spread[word.Key].Equivalents)) * Math.Log(1 + word.Value)));
    }

    /// <summary>The weighted Jaccard coefficient of each two profiles: Σ min / Σ max.</summary>
    public static double[][] Similarities(Dictionary<ulong, double>[] profiles) =>
        Array.ConvertAll(profiles, one => Array.ConvertAll(profiles, other =>
        {
            var shared = one.Sum(word => Math.Min(word.Value, other.GetValueOrDefault(word.Key)));
            return shared > 0 ? shared / (one.Values.Sum() + other.Values.Sum() - shared) : 0;
        }));

    /// <summary>The pairs that are more alike than the mean of all pairs. The only pair of two never is.</summary>
    public static List<(int One, int Other)> Links(double[][] similarities)
    {
        List<(int One, int Other)> pairs =
        [
            .. from other in Enumerable.Range(0, similarities.Length)
               from one in Enumerable.Range(0, other)
               select (one, other),
        ];
        var mean = pairs.Select(pair => similarities[pair.One][pair.Other]).DefaultIfEmpty().Average();
        return pairs.FindAll(pair => similarities[pair.One][pair.Other] > mean);
    }

    /// <summary>The maximal cliques of the links. An equivalent that has no link is in none.</summary>
    public static List<int[]> Senses(double[][] similarities)
    {
        var links = Links(similarities).ToHashSet();
        var cliques = new List<int[]>();
        Extend([], [.. Enumerable.Range(0, similarities.Length)], []);
        return cliques;

        // Bron and Kerbosch (1973).
        void Extend(int[] clique, List<int> open, List<int> done)
        {
            if (open is [] && done is [] && clique.Length > 1)
            {
                cliques.Add(clique);
            }

            foreach (var (index, next) in open.Index())
            {
                Extend([.. clique, next], [.. open.Skip(index + 1).Where(other => links.Contains((next, other)))],
                    [.. done.Concat(open.Take(index)).Where(other => links.Contains((other, next)))]);
            }
        }
    }

    private static Dictionary<ulong, int> Count(Equivalent equivalent, Usage usage, ContextSide side)
    {
        var contexts = side == ContextSide.Source ? usage.Source : usage.Target;
        return equivalent.Uses.SelectMany(use => contexts.Words(side == ContextSide.Source ? use.Source : use.Target))
            .CountBy(contexts.KeyAt).ToDictionary();
    }
}
