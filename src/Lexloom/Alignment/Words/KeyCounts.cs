using System.Runtime.CompilerServices;
using Lexloom.Statistics;

namespace Lexloom.Alignment.Words;

/// <summary><see cref="WordCounts"/> summed by the keys of one <see cref="Cut"/>.</summary>
/// <param name="AllLinks">This and <paramref name="SourceWords"/> still hold whatever was pruned.</param>
internal sealed record KeyCounts(SparseMatrix Links, float[] SourceFrequencies, float[] TargetFrequencies,
    double AllLinks, long SourceWords)
{
    public static KeyCounts None { get; } = new(new([0], [], []), [], [], 0, 0);

    /// <summary>These counts and those of a further text, whose keys begin with these.</summary>
    /// <param name="spare">A matrix that is no longer needed, whose arrays are taken over if they have room.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public KeyCounts Plus(WordCounts words, CutWords source, CutWords target, SparseMatrix? spare)
    {
        var starts = new int[source.Keys.Count + 1];
        var (columns, values) = (spare?.Columns ?? [], spare?.Values ?? []);
        var (sums, met, keyOf) = (new float[target.Keys.Count], new int[target.Keys.Count + 1], target.KeyOfWord);
        var (size, added) = (0, 0.0);
        for (var key = 0; key < source.Keys.Count; key++)
        {
            var count = 0;
            if (key < Links.RowCount)
            {
                foreach (var column in Links.ColumnsOf(key))
                {
                    added -= sums[column] = Links.Values[Links.RowStarts[key] + count];
                    met[count++] = column;
                }
            }

            foreach (var word in source.WordsOfKey[key])
            {
                var partners = words.Links.ColumnsOf(word);
                var counts = words.Links.ValuesOf(word);
                for (var rank = 0; rank < partners.Length; rank++)
                {
                    var column = met[count] = keyOf[partners[rank]];
                    count += sums[column] == 0 ? 1 : 0;
                    sums[column] += counts[rank];
                }
            }

            if (size + count > columns.Length)
            {
                // No row has more cells than the rows that it is summed from.
                Array.Resize(ref columns, Links.Size + words.Links.Size);
                Array.Resize(ref values, columns.Length);
            }

            foreach (var column in met.AsSpan(0, count))
            {
                added += values[size] = sums[column];
                columns[size++] = column;
                sums[column] = 0;
            }

            starts[key + 1] = size;
        }

        return new(new(starts, columns, values), Plus(SourceFrequencies, words.SourceFrequencies, source),
            Plus(TargetFrequencies, words.TargetFrequencies, target), AllLinks + added,
            SourceWords + words.SourceFrequencies.Sum());
    }

    private static float[] Plus(float[] ofKeys, int[] ofWords, CutWords words)
    {
        var sums = new float[words.Keys.Count];
        ofKeys.CopyTo(sums, 0);
        for (var word = 0; word < ofWords.Length; word++)
        {
            sums[words.KeyOfWord[word]] += ofWords[word];
        }

        return sums;
    }
}
