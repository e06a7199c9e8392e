using Lexloom.Comparable.Contexts;

namespace Lexloom.Comparable.Papers;

/// <summary>Hazem and Morin's smoothing of observed counts. Pairs that were never seen stay so.</summary>
/// <remarks>An estimate of P(context | word) is multiplied by the word's total, which makes it a count again.</remarks>
internal static class Smoother
{
    private const double PairShare = 0.8;
    private const int KatzLimit = 5;
    private const double Discount = 0.75;

    public static ContextTable Apply(ContextTable counts, Smoothing smoothing, double delta) => smoothing switch
    {
        Smoothing.None => counts,
        Smoothing.AddOne => counts.Map((_, _, count) => count + 1),
        Smoothing.Lidstone => counts.Map((_, _, count) => count + delta),
        Smoothing.GoodTuring when Spectrum.OfPairs(counts) is var pairs =>
            counts.Map((_, _, count) => pairs.GoodTuring(count)),
        Smoothing.JelinekMercer => JelinekMercer(counts),
        Smoothing.Katz => Katz(counts),
        Smoothing.KneserNey => KneserNey(counts),
        _ => throw new ArgumentOutOfRangeException(nameof(smoothing)),
    };

    /// <summary>λ r* + (1 − λ) R P*(context), where * marks Good-Turing and R is the word's total.</summary>
    private static ContextTable JelinekMercer(ContextTable counts)
    {
        var (pairs, rows, columns) = (Spectrum.OfPairs(counts), counts.RowSums(), counts.ColumnSums());
        var (words, total) = (new Spectrum(columns), columns.Sum());
        return counts.Map((row, column, count) => (PairShare * pairs.GoodTuring(count))
            + ((1 - PairShare) * rows[row] * words.GoodTuring(columns[column]) / total));
    }

    /// <summary>(r* − r A) / (1 − A) up to r = k, where A = (k + 1) N(k + 1) / N(1).</summary>
    private static ContextTable Katz(ContextTable counts)
    {
        var pairs = Spectrum.OfPairs(counts);
        var a = (KatzLimit + 1) * pairs[KatzLimit + 1] / pairs[1];
        return counts.Map((_, _, count) =>
        {
            // In a small corpus N(r) need not fall as r grows, and the formula then gives no count.
            var discounted = (pairs.GoodTuring(count) - (count * a)) / (1 - a);
            return count <= KatzLimit && a < 1 && discounted > 0 ? discounted : count;
        });
    }

    /// <summary>max(r − D, 0), scaled so that each word keeps its total.</summary>
    private static ContextTable KneserNey(ContextTable counts)
    {
        var discounted = counts.Map((_, _, count) => count - Discount);
        var (before, after) = (counts.RowSums(), discounted.RowSums());
        return discounted.Map((row, _, count) => count * before[row] / after[row]);
    }

    /// <summary>N(r): how many things were seen r times.</summary>
    private sealed class Spectrum(IEnumerable<double> counts)
    {
        private readonly Dictionary<int, int> seen = counts.CountBy(count => (int)count).ToDictionary();

        public double this[int count] => seen.GetValueOrDefault(count);

        public static Spectrum OfPairs(ContextTable table) =>
            new(table.Cells.Values.Take(table.Cells.RowStarts[table.WordCount]).Select(count => (double)count));

        /// <summary>(r + 1) N(r + 1) / N(r); or r itself, where either number is 0.</summary>
        public double GoodTuring(double count) => this[(int)count + 1] > 0 && this[(int)count] > 0
            ? (count + 1) * this[(int)count + 1] / this[(int)count]
            : count;
    }
}
