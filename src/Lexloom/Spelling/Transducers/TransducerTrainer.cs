using System.Runtime.InteropServices;

namespace Lexloom.Spelling.Transducers;

/// <summary>Learns the probabilities of edits from pairs of words, by expectation-maximisation.</summary>
/// <remarks>
/// The forward-backward algorithm of Ristad and Yianilos (1998), "Learning String-Edit Distance". Every cell of every
/// pair is mapped once to its edit's slot, so that a round does no hashing.
/// </remarks>
internal sealed class TransducerTrainer
{
    private const double CopyBias = 100;
    private const double UnseenCount = 0.001;

    private readonly Window window;
    private readonly Dictionary<Edit, int> slots = [];
    private readonly Grid[] grids;
    private readonly double[] probabilities;
    private readonly double[] forward;
    private readonly double[] backward;

    // For each pair, the probability of drawing its two words apart.
    private readonly double[] chance;

    // The probability that a pair ends, and the expected number of edits and ends in the last round.
    private double stop = 0.1;
    private double total = 1;
    private double relatedShare = 1;

    /// <param name="expectUnrelated">Whether some pairs may be two words drawn apart, which must teach nothing.</param>
    public TransducerTrainer(Window window, IReadOnlyList<(int[] Source, int[] Target)> pairs, bool expectUnrelated)
    {
        this.window = window;
        grids = [.. pairs.Select(pair => GridOf(window.Slide(pair.Source), pair.Target))];
        forward = new double[grids.Select(grid => grid.Slots.Length).DefaultIfEmpty().Max()];
        backward = new double[forward.Length];
        Relatedness = new double[grids.Length];
        chance = expectUnrelated
            ? [.. Chance([.. pairs.Select(pair => pair.Source)])
                .Zip(Chance([.. pairs.Select(pair => pair.Target)]), (source, target) => source * target)]
            : new double[grids.Length];

        // The paper starts the memoryless transducer uniform, and the others biased to write the letter in focus.
        var isBiased = expectUnrelated || window != Window.Letter;
        var weights = slots.Keys.Select(edit => isBiased && edit.IsCopy ? CopyBias : 1).ToArray();
        var sum = weights.Sum();
        probabilities = Array.ConvertAll(weights, weight => weight * (1 - stop) / sum);
    }

    /// <summary>For each pair, the chance that its words are related, as of the last round.</summary>
    public double[] Relatedness { get; }

    /// <summary>One round of EM.</summary>
    /// <returns>The log likelihood of the pairs before it.</returns>
    public double Improve()
    {
        var counts = new double[probabilities.Length];
        double logLikelihood = 0, stops = 0;
        for (var pair = 0; pair < grids.Length; pair++)
        {
            var paths = Forward(grids[pair]);
            var related = relatedShare * paths * stop;
            if (!double.IsNormal(related))
            {
                Relatedness[pair] = 0;
                continue;
            }

            var either = related + (1 - relatedShare) * chance[pair];
            logLikelihood += Math.Log(either);
            Relatedness[pair] = related / either;
            stops += Relatedness[pair];
            Backward(grids[pair], Relatedness[pair] / paths, counts);
        }

        if (stops > 0)
        {
            total = counts.Sum() + stops;
            stop = stops / total;
            for (var slot = 0; slot < counts.Length; slot++)
            {
                // Arithmetic on subnormal numbers is many times slower.
                probabilities[slot] = counts[slot] < 1e-30 ? 0 : counts[slot] / total;
            }
        }

        return logLikelihood;
    }

    /// <summary>From now on a pair may be explained as chance. Too early, and chance would explain them all.</summary>
    public void Doubt(double unrelatedShare) => relatedShare = 1 - unrelatedShare;

    public Transducer Result()
    {
        var floor = UnseenCount / total;
        var used = slots.Where(slot => probabilities[slot.Value] > floor);
        return new(window, used.ToDictionary(slot => slot.Key, slot => probabilities[slot.Value]), floor);
    }

    /// <summary>The probability of each word if letters were drawn one by one, at their frequencies.</summary>
    private static IEnumerable<double> Chance(int[][] words)
    {
        var counts = words.SelectMany(word => word).CountBy(letter => letter).ToDictionary();
        double all = counts.Values.Sum() + words.Length;
        return words.Select(word =>
            word.Aggregate(words.Length / all, (sofar, letter) => sofar * counts[letter] / all));
    }

    private Grid GridOf(long[] source, int[] target)
    {
        var width = target.Length + 1;
        var cells = new int[(source.Length + 1) * width];
        for (var cell = 1; cell < cells.Length; cell++)
        {
            var (i, j) = Math.DivRem(cell, width);
            var edit = new Edit(i > 0 ? source[i - 1] : Letters.None, j > 0 ? target[j - 1] : Letters.None);
            ref var slot = ref CollectionsMarshal.GetValueRefOrAddDefault(slots, edit, out var exists);
            cells[cell] = slot = exists ? slot : slots.Count - 1;
        }

        return new(cells, width);
    }

    /// <summary>Sums the paths to each cell, and gives the sum at the last.</summary>
    private double Forward(Grid grid)
    {
        var (cells, width) = grid;
        forward[0] = 1;
        for (var j = 1; j < width; j++)
        {
            forward[j] = forward[j - 1] * probabilities[cells[j]];
        }

        for (var row = width; row < cells.Length; row += width)
        {
            var deletion = probabilities[cells[row]];
            forward[row] = forward[row - width] * deletion;
            for (int j = 1, cell = row + 1; j < width; j++, cell++)
            {
                forward[cell] = forward[cell - width] * deletion
                    + forward[cell - width - 1] * probabilities[cells[cell]]
                    + forward[cell - 1] * probabilities[cells[j]];
            }
        }

        return forward[cells.Length - 1];
    }

    /// <summary>Sums the paths from each cell, and credits each edit with the paths through it.</summary>
    private void Backward(Grid grid, double weight, double[] counts)
    {
        var (cells, width) = grid;
        Array.Clear(backward, 0, cells.Length);
        backward[cells.Length - 1] = weight;
        for (var row = cells.Length - width; row >= 0; row -= width)
        {
            for (int j = width - 1, cell = row + j; j >= 0; j--, cell--)
            {
                var after = backward[cell];
                if (j > 0)
                {
                    Credit(cells[j], cell - 1, after, counts);
                }

                if (row > 0)
                {
                    Credit(cells[row], cell - width, after, counts);
                }

                if (row > 0 && j > 0)
                {
                    Credit(cells[cell], cell - width - 1, after, counts);
                }
            }
        }
    }

    private void Credit(int slot, int from, double after, double[] counts)
    {
        var onward = probabilities[slot] * after;
        backward[from] += onward;
        counts[slot] += forward[from] * onward;
    }

    /// <summary>
    /// A pair's slots: insertions in the first row, deletions in the first column, substitutions inside.
    /// </summary>
    private readonly record struct Grid(int[] Slots, int Width);
}
