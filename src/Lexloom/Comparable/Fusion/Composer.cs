namespace Lexloom.Comparable.Fusion;

/// <summary>How well a source word may stand for a target word inside a phrase, from 0 to 1.</summary>
internal readonly record struct Affinity(int Target, float Value);

/// <summary>Pairs the parts of one source unit with those of its candidates. An instance is for one thread.</summary>
/// <param name="lexicon">For each source word.</param>
internal sealed class Composer(Affinity[]?[] lexicon, int targetWords)
{
    /// <summary>Further parts of a longer term stay unpaired.</summary>
    public const int MostParts = 8;

    // The affinities of the source unit's words and parts, spread out by target word.
    private readonly float[]?[] spread = new float[2 * MostParts][];
    private readonly List<int> loaded = [];

    public void Load(Profile source)
    {
        Spread(isOn: false);
        loaded.Clear();
        loaded.AddRange(source.Words.Take(MostParts).Union(source.Parts.Take(MostParts)));
        Spread(isOn: true);
    }

    /// <summary>The best pairing, with the compounds of either side split or whole.</summary>
    /// <param name="mayBeWhole">Whether one word may be paired with one word.</param>
    public PartPairing Pair(Profile source, Profile target, bool mayBeWhole)
    {
        var best = default(PartPairing);
        for (var split = 0; split < 4; split++)
        {
            var (splitsSource, splitsTarget) = (split % 2 == 1, split >= 2);
            var (from, to) = (splitsSource ? source.Parts : source.Words, splitsTarget ? target.Parts : target.Words);
            if ((splitsSource && from.Length == source.Words.Length)
                || (splitsTarget && to.Length == target.Words.Length)
                || (!mayBeWhole && from.Length + to.Length == 2))
            {
                continue;
            }

            var pairing = Pair(from, to);
            best = best.Source is null || pairing.Mean > best.Mean ? pairing : best;
        }

        return best;
    }

    private PartPairing Pair(int[] source, int[] target)
    {
        var (rows, columns) = (Math.Min(source.Length, MostParts), Math.Min(target.Length, MostParts));
        Span<float> cells = stackalloc float[rows * columns];
        var inOrder = 0f;
        for (var row = 0; row < rows; row++)
        {
            var affinities = spread[loaded.IndexOf(source[row])]!;
            for (var column = 0; column < columns; column++)
            {
                cells[(row * columns) + column] = affinities[target[column]];
            }

            inOrder += row < columns ? affinities[target[row]] : 0;
        }

        // The best cell is taken first. With so few parts that is nearly always the best assignment.
        // A row or a column is free while its bit is set.
        var (sum, sure, weakest, partners) = (0f, 0f, 0f, 0UL);
        var (freeRows, freeColumns) = (~0, ~0);
        for (var step = 0; step < Math.Min(rows, columns); step++)
        {
            var (bestRow, bestColumn, best) = (0, 0, -1f);
            for (var cell = 0; cell < cells.Length; cell++)
            {
                var (row, column) = Math.DivRem(cell, columns);
                if (cells[cell] > best && ((freeRows >> row) & (freeColumns >> column) & 1) == 1)
                {
                    (bestRow, bestColumn, best) = (row, column, cells[cell]);
                }
            }

            (freeRows, freeColumns) = (freeRows & ~(1 << bestRow), freeColumns & ~(1 << bestColumn));
            (sum, sure, weakest) = (sum + best, sure + (best * best * best * best), best);
            partners |= (ulong)(bestColumn + 1) << (8 * bestRow);
        }

        var length = Math.Max(source.Length, target.Length);
        return new(source, target, partners, sum / length, sure / length, source.Length == target.Length ? weakest : 0,
            inOrder / length);
    }

    private void Spread(bool isOn)
    {
        for (var row = 0; row < loaded.Count; row++)
        {
            var values = spread[row] ??= new float[targetWords];
            foreach (var (target, value) in lexicon[loaded[row]] ?? [])
            {
                values[target] = isOn ? Math.Max(values[target], value) : 0;
            }
        }
    }
}
