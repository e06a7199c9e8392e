using System.Runtime.InteropServices;
using Lexloom.Statistics;

namespace Lexloom.Senses;

/// <summary>How well the words around a term tell which of two translations it has.</summary>
/// <param name="Area">
/// The area under the ROC curve: the chance that a use of one and a use of the other are told apart. 0.5 is guessing.
/// </param>
/// <param name="Error">The area's standard error if the contexts say nothing (Mann and Whitney, 1947).</param>
internal readonly record struct Separation(double Area, double Error)
{
    private const int MostUses = 300;
    private const double Smoothing = 0.5;

    /// <summary>Scores each use by naive Bayes, with counts from all uses but those of its own passage.</summary>
    /// <remarks>
    /// A passage has one translator and repeats its own words, which would tell even synonyms apart. Tags and the
    /// term's own form are left out, since they would part a noun from its verb.
    /// </remarks>
    public static Separation Of(Contexts contexts, Equivalent one, Equivalent other)
    {
        List<Context> uses = [.. Sample(one, side: 0), .. Sample(other, side: 1)];
        var (first, second) = (uses.Count(use => use.Side == 0), uses.Count(use => use.Side == 1));
        var counts = new WordCounts(floor: Smoothing / Math.Sqrt(first * second));
        uses.ForEach(use => counts.Add(use, 1));
        List<double>[] scores = [[], []];
        foreach (var passage in uses.GroupBy(use => use.Passage, (_, same) => same.ToList()))
        {
            passage.ForEach(use => counts.Add(use, -1));
            passage.ForEach(use => scores[use.Side].Add(counts.Score(use)));
            passage.ForEach(use => counts.Add(use, 1));
        }

        return new(Wins(scores[0], scores[1]) / (first * second), ErrorOf(first, second));

        IEnumerable<Context> Sample(Equivalent equivalent, int side) => Sampling.Evenly(equivalent.Uses, MostUses)
            .Select(use =>
                new Context(side, contexts.PassageOf(use.Source.Segment), new Clues(contexts, use.Source).Words()));
    }

    private static double ErrorOf(int first, int second) => Math.Sqrt((first + second + 1.0) / (12.0 * first * second));

    private static double Wins(List<double> scores, List<double> rivals)
    {
        var wins = 0.0;
        foreach (var score in scores)
        {
            foreach (var rival in rivals)
            {
                wins += score > rival ? 1 : score == rival ? 0.5 : 0;
            }
        }

        return wins;
    }

    /// <param name="Side">Which of the two translations it has: 0 or 1.</param>
    private sealed record Context(int Side, int Passage, List<Clue> Clues);

    /// <param name="floor">Added to each word's rate on both sides, so that an unseen word says nothing.</param>
    private sealed class WordCounts(double floor)
    {
        private readonly Dictionary<ulong, int>[] counts = [[], []];
        private readonly int[] sizes = new int[2];

        public void Add(Context use, int step)
        {
            sizes[use.Side] += step;
            foreach (var clue in use.Clues)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(counts[use.Side], clue.Key, out _) += step;
            }
        }

        /// <summary>
        /// Above 0 for side 0. It is divided by the context's length, so that long ones do not drown the rest.
        /// </summary>
        public double Score(Context use)
        {
            var (sum, squares) = (0.0, 0.0);
            foreach (var (key, weight, _) in use.Clues)
            {
                sum += weight * Math.Log(Rate(0, key) / Rate(1, key));
                squares += weight * weight;
            }

            return squares > 0 ? sum / Math.Sqrt(squares) : 0;
        }

        private double Rate(int side, ulong key) =>
            ((double)counts[side].GetValueOrDefault(key) / Math.Max(sizes[side], 1)) + floor;
    }
}
