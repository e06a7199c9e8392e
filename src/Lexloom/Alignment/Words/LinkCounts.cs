using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Statistics;

namespace Lexloom.Alignment.Words;

/// <summary>The expected number of links of each slot, gathered by all threads during one round.</summary>
/// <remarks>
/// Counts are fixed-point integers, whose sum does not depend on the order in which threads add them.
/// </remarks>
internal sealed class LinkCounts(CellTable table)
{
    private const float Unit = 1 << 20;

    private readonly long[] counts = new long[table.SlotCount];
    private readonly int[] sourceFrequencies =
        Frequencies(table.Source, table.Pieces.Select(piece => (piece.SourceStart, piece.SourceLength)));
    private readonly int[] targetFrequencies =
        Frequencies(table.Target, table.Pieces.Select(piece => (piece.TargetStart, piece.TargetLength)));
    private readonly Lock gate = new();

    /// <summary>
    /// Adds a batch. Under one lock the writes to far parts of memory overlap, which atomic ones cannot.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<SlotCount> batch)
    {
        lock (gate)
        {
            foreach (var (slot, count) in batch)
            {
                counts[slot] += float.ConvertToIntegerNative<int>(count * Unit);
            }
        }
    }

    /// <summary>The counts by source and target word. They start again from zero afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WordCounts Take()
    {
        var size = counts.Length - counts.AsSpan().Count(0);
        var matrix = new SparseMatrix(new int[table.Source.Vocabulary.Count + 1], new int[size + 1],
            new float[size + 1]);
        var next = 0;
        for (var word = 0; word < matrix.RowCount; word++)
        {
            var partners = table.Partners(word);
            var row = counts.AsSpan(table.FirstSlot(word), partners.Length);
            for (var rank = 0; rank < row.Length; rank++)
            {
                // An empty slot is written too, and then overwritten: that is cheaper than a branch.
                matrix.Columns[next] = partners[rank];
                matrix.Values[next] = row[rank] * (1 / Unit);
                next += row[rank] != 0 ? 1 : 0;
            }

            matrix.RowStarts[word + 1] = next;
        }

        Array.Clear(counts);
        return new(matrix, sourceFrequencies, targetFrequencies);
    }

    private static int[] Frequencies(EncodedCorpus corpus, IEnumerable<(int Start, int Length)> runs)
    {
        var frequencies = new int[corpus.Vocabulary.Count];
        foreach (var (start, length) in runs)
        {
            foreach (var word in corpus.Ids.Slice(start, length))
            {
                frequencies[word]++;
            }
        }

        return frequencies;
    }
}

internal readonly record struct SlotCount(int Slot, float Count);
