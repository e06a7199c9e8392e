using System.Runtime.CompilerServices;
using Lexloom.Statistics;
using Lexloom.Text;

namespace Lexloom.Alignment.Words.Large;

/// <summary>
/// The counts of one cut, summed over any number of blocks in bounded memory: when the keys or their pairs outgrow
/// their room, the rarest are dropped.
/// </summary>
internal sealed class CutTotals(Cut cut, int mostKeys, int mostPairs)
{
    // Dropping more than is needed puts off the next pruning.
    private const double ShareKept = 0.75;

    // As if each key had been seen this often more, so that one meeting of two rare words is not worth the most.
    private const float PriorFrequency = 3;

    private SparseMatrix? spare;

    public Vocabulary SourceKeys { get; private set; } = new();

    public Vocabulary TargetKeys { get; private set; } = new();

    public KeyCounts Counts { get; private set; } = KeyCounts.None;

    public void Add(BlockCounts block)
    {
        (Counts, spare) = (Counts.Plus(block.Counts, CutWords.Learn(block.SourceWords, cut, SourceKeys),
            CutWords.Learn(block.TargetWords, cut, TargetKeys), spare), Counts.Links);
        if (Math.Max(SourceKeys.Count, TargetKeys.Count) > mostKeys || Counts.Links.Size > mostPairs)
        {
            Prune();
        }
    }

    /// <summary>The value that those of a list must pass, if no more than so many are to be kept.</summary>
    private static float Bar(Span<float> values, int most)
    {
        var kept = (int)(ShareKept * most);
        if (values.Length <= kept)
        {
            return -1;
        }

        values.Sort();
        return values[^(kept + 1)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prune()
    {
        var (links, worths) = (Counts.Links, Worths());
        var bar = Bar([.. worths], mostPairs);
        var source = Commonest(SourceKeys, Counts.SourceFrequencies);
        var target = Commonest(TargetKeys, Counts.TargetFrequencies);
        var (starts, size) = (new int[source.Keys.Count + 1], 0);
        for (var key = 0; key < links.RowCount; key++)
        {
            if (source.NewIds[key] < 0)
            {
                continue;
            }

            for (var cell = links.RowStarts[key]; cell < links.RowStarts[key + 1]; cell++)
            {
                if (worths[cell] > bar && target.NewIds[links.Columns[cell]] is >= 0 and var column)
                {
                    (links.Columns[size], links.Values[size]) = (column, links.Values[cell]);
                    size++;
                }
            }

            starts[source.NewIds[key] + 1] = size;
        }

        (SourceKeys, TargetKeys) = (source.Keys, target.Keys);
        Counts = Counts with
        {
            Links = links with { RowStarts = starts },
            SourceFrequencies = source.Frequencies,
            TargetFrequencies = target.Frequencies,
        };
    }

    // A count times the share that it is of its rarer key: a few links between two common words are only noise.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Worths()
    {
        var (links, worths) = (Counts.Links, new float[Counts.Links.Size]);
        for (var key = 0; key < links.RowCount; key++)
        {
            for (var cell = links.RowStarts[key]; cell < links.RowStarts[key + 1]; cell++)
            {
                var rarer = Math.Min(Counts.SourceFrequencies[key], Counts.TargetFrequencies[links.Columns[cell]]);
                worths[cell] = links.Values[cell] * links.Values[cell] / (rarer + PriorFrequency);
            }
        }

        return worths;
    }

    /// <returns>The keys that stay, in their order, and the new number of each old one, or −1.</returns>
    private (Vocabulary Keys, float[] Frequencies, int[] NewIds) Commonest(Vocabulary keys, float[] frequencies)
    {
        var (bar, kept) = (Bar([.. frequencies], mostKeys), new Vocabulary());

        // Key 0 stands for every word that is not known.
        int[] ids = [.. frequencies.Select((frequency, key) => key == 0 || frequency > bar ? kept.Add(keys[key]) : -1)];
        return (kept, [.. frequencies.Where((_, key) => ids[key] >= 0)], ids);
    }
}
