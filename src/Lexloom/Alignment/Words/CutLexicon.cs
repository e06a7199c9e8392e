using System.Runtime.CompilerServices;
using Lexloom.Statistics;

namespace Lexloom.Alignment.Words;

/// <summary>How often words are linked, under one <see cref="Cut"/>, and from that how well two of them fit.</summary>
/// <remarks>
/// The fit is p(e, f) / (p(e) p(f)). It differs from t(f | e) and from t(e | f) only by a factor that is the same
/// for all of a word's candidates, so one number serves both directions.
/// </remarks>
/// <param name="Links">A row for each source key and a column for each target key.</param>
/// <param name="SourceScales">For each key, 1 / √ of the links that its frequency leads us to expect.</param>
/// <param name="TargetScales">The same, times √ of all links.</param>
internal sealed record CutLexicon(SparseMatrix Links, float[] SourceScales, float[] TargetScales)
{
    // Every pair is taken to have been linked this often.
    private const float PriorLinks = 0.001f;

    // Added to each word's links. It keeps a rare word from collecting whatever else is unexplained near it.
    private const float PriorTotal = 3;

    // Added to all links. In a text of a few lines no pair could otherwise fit much better than chance.
    private const float PriorSize = 300;

    // A pair has to be linked about this often before its count is believed in full.
    private const float Doubt = 0.25f;

    // A count that is this small a share of the prior makes no difference, and is not stored.
    private const float Prune = 0.002f;

    /// <param name="links">By source and target word.</param>
    /// <param name="outgoing">That of the round before, whose arrays are taken over if they have room.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CutLexicon Estimate(SparseMatrix links, CutWords source, int[] sourceFrequencies, CutWords target,
        int[] targetFrequencies, bool discounts, CutLexicon? outgoing)
    {
        var starts = new int[source.Keys.Count + 1];
        var (columns, values) = (outgoing?.Links.Columns ?? [], outgoing?.Links.Values ?? []);
        var size = 0;
        var (sums, met, keyOf) = (new float[target.Keys.Count], new int[target.Keys.Count + 1], target.KeyOfWord);
        var total = 0.0;
        for (var key = 0; key < source.Keys.Count; key++)
        {
            var count = 0;
            foreach (var word in source.WordsOfKey[key])
            {
                var partners = links.ColumnsOf(word);
                var counts = links.ValuesOf(word);
                for (var rank = 0; rank < partners.Length; rank++)
                {
                    var column = met[count] = keyOf[partners[rank]];
                    count += sums[column] == 0 ? 1 : 0;
                    sums[column] += counts[rank];
                }
            }

            if (size + count > columns.Length)
            {
                // No row has more cells than the words' rows that it is summed from.
                Array.Resize(ref columns, links.Size);
                Array.Resize(ref values, links.Size);
            }

            foreach (var column in met.AsSpan(0, count))
            {
                var sum = sums[column];
                sums[column] = 0;
                total += sum;
                var believed = discounts ? sum * sum / (sum + Doubt) : sum;
                if (believed > PriorLinks * Prune)
                {
                    (columns[size], values[size]) = (column, believed);
                    size++;
                }
            }

            starts[key + 1] = size;
        }

        var linked = (float)(total / Math.Max(sourceFrequencies.Sum(), 1));
        return new(new(starts, columns, values), Scales(source, sourceFrequencies, linked, 1),
            Scales(target, targetFrequencies, linked, (float)total + PriorSize));
    }

    /// <summary>What one more link would add to the fit of two keys.</summary>
    public float FitPerLink(int sourceKey, int targetKey)
    {
        var root = SourceScales[sourceKey] * TargetScales[targetKey];
        return root * root;
    }

    /// <summary>From 0 for a source key that was seen at most once, towards 1 for a frequent one.</summary>
    public float Familiarity(int sourceKey) =>
        1 - 1 / Math.Max(1 / (SourceScales[sourceKey] * SourceScales[sourceKey]) - PriorTotal, 1);

    /// <summary>Adds <paramref name="weight"/> × √fit to every slot of a table.</summary>
    public void AddRoots(CellTable table, CutWords source, CutWords target, float weight, float[] sums, Job job)
    {
        var unlinked = Array.ConvertAll(TargetScales, scale => scale * MathF.Sqrt(PriorLinks));
        var rows = new float[job.Threads][];
        job.For(source.Keys.Count, (key, worker) =>
        {
            if (!source.WordsOfKey[key].IsEmpty)
            {
                AddRow(key, rows[worker] ??= [.. unlinked]);
            }
        });

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void AddRow(int key, float[] roots)
        {
            var columns = Links.ColumnsOf(key);
            var links = Links.ValuesOf(key);
            for (var rank = 0; rank < columns.Length; rank++)
            {
                roots[columns[rank]] = TargetScales[columns[rank]] * MathF.Sqrt(links[rank] + PriorLinks);
            }

            var (scale, keyOf) = (weight * SourceScales[key], target.KeyOfWord);
            foreach (var word in source.WordsOfKey[key])
            {
                var partners = table.Partners(word);
                var row = sums.AsSpan(table.FirstSlot(word), partners.Length);
                for (var rank = 0; rank < partners.Length; rank++)
                {
                    row[rank] += scale * roots[keyOf[partners[rank]]];
                }
            }

            foreach (var column in columns)
            {
                roots[column] = unlinked[column];
            }
        }
    }

    private static float[] Scales(CutWords words, int[] frequencies, float linked, float factor)
    {
        var scales = new float[words.Keys.Count];
        for (var word = 0; word < frequencies.Length; word++)
        {
            scales[words.KeyOfWord[word]] += frequencies[word];
        }

        return Array.ConvertAll(scales, frequency => MathF.Sqrt(factor / (linked * frequency + PriorTotal)));
    }
}
