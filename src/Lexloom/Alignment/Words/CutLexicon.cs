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

    /// <param name="counts">Its matrix is taken over, and changed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CutLexicon Estimate(KeyCounts counts, bool discounts)
    {
        var (starts, columns, values) = counts.Links;
        for (int key = 1, cell = 0, size = 0; key < starts.Length; starts[key++] = size)
        {
            for (; cell < starts[key]; cell++)
            {
                var sum = values[cell];
                var believed = discounts ? sum * sum / (sum + Doubt) : sum;
                if (believed > PriorLinks * Prune)
                {
                    (columns[size], values[size]) = (columns[cell], believed);
                    size++;
                }
            }
        }

        var linked = (float)(counts.AllLinks / Math.Max(counts.SourceWords, 1));
        return new(counts.Links, Scales(counts.SourceFrequencies, linked, 1),
            Scales(counts.TargetFrequencies, linked, (float)counts.AllLinks + PriorSize));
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

    private static float[] Scales(float[] frequencies, float linked, float factor) =>
        Array.ConvertAll(frequencies, frequency => MathF.Sqrt(factor / (linked * frequency + PriorTotal)));
}
