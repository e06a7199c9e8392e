using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lexloom.Languages.Models;

namespace Lexloom.Languages.Training;

/// <summary>An averaged perceptron that learns until the right tag wins by a margin.</summary>
/// <remarks>Collins (2002), "Discriminative Training Methods for Hidden Markov Models", EMNLP.</remarks>
internal sealed class Perceptron(int margin)
{
    private const int Lanes = Weights.Lanes;

    private readonly Dictionary<uint, int> rows = [];
    private readonly List<short> weights = [];

    // Each change times the step that made it: the mean weight is the last one less this over the number of steps.
    private readonly List<long> timedChanges = [];
    private readonly List<int> uses = [];
    private long step;

    /// <returns>The tag that it would have given.</returns>
    public PartOfSpeech Learn(ReadOnlySpan<uint> features, PartOfSpeech right)
    {
        step++;
        var scores = Vector256<short>.Zero;
        foreach (var feature in features)
        {
            if (rows.TryGetValue(feature, out var row))
            {
                scores += Vector256.Create<short>(CollectionsMarshal.AsSpan(weights).Slice(row * Lanes, Lanes));
                CollectionsMarshal.AsSpan(uses)[row]++;
            }
        }

        var lane = Weights.LaneOf(right);
        var rival = Weights.Best(lane < Lanes
            ? scores.WithElement(lane, (short)(scores[lane] - margin))
            : scores + Vector256.Create((short)margin));
        if (rival != right)
        {
            foreach (var feature in features)
            {
                var row = RowOf(feature);
                Change(row, right, 1);
                Change(row, rival, -1);
            }
        }

        return Weights.Best(scores);
    }

    /// <summary>The mean weights of the features that matter most, scaled to bytes.</summary>
    public Weights Average(int mostFeatures)
    {
        var kept = rows.Select(row => (Feature: row.Key, Means: Means(row.Value), Uses: uses[row.Value]))
            .OrderByDescending(row => row.Means.Sum(Math.Abs) * Math.Sqrt(Math.Sqrt(row.Uses)))
            .Take(mostFeatures).OrderBy(row => row.Feature).ToArray();
        var scale = sbyte.MaxValue / kept.SelectMany(row => row.Means).Select(Math.Abs).Append(1).Max();
        return new(Array.ConvertAll(kept, row => row.Feature), [Vector128<sbyte>.Zero,
            .. kept.Select(
                row => Vector128.Create(Array.ConvertAll(row.Means, mean => (sbyte)Math.Round(mean * scale))))]);
    }

    private double[] Means(int row) =>
        [.. Enumerable.Range(row * Lanes, Lanes).Select(cell => weights[cell] - ((double)timedChanges[cell] / step))];

    private int RowOf(uint feature)
    {
        if (rows.TryAdd(feature, rows.Count))
        {
            weights.AddRange(new short[Lanes]);
            timedChanges.AddRange(new long[Lanes]);
            uses.Add(1);
        }

        return rows[feature];
    }

    private void Change(int row, PartOfSpeech tag, short change)
    {
        if (Weights.LaneOf(tag) is < Lanes and var lane)
        {
            weights[(row * Lanes) + lane] += change;
            timedChanges[(row * Lanes) + lane] += change * step;
        }
    }
}
