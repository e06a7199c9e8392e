using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lexloom.Storage;

namespace Lexloom.Languages.Models;

/// <summary>What each feature says for each part of speech.</summary>
/// <remarks>Only differences between scores matter, so that of the last tag, X, is fixed at 0. The other sixteen
/// fill one vector. They are integers, so every processor gives the same tags.</remarks>
internal sealed class Weights
{
    public const int Lanes = 16;

    private const int BucketSize = 8;

    private readonly uint[] features;

    // The first row is all zeros, for a feature that has no weights. Then comes one for each feature.
    private readonly Vector128<sbyte>[] rows;

    // A feature's high bits pick a bucket, in which one comparison finds its low bits: looking up takes no branch.
    private readonly ushort[] buckets;
    private readonly int[] firstRows;
    private readonly int shift;

    /// <param name="features">Odd hashes, in rising order.</param>
    /// <param name="rows">A row of zeros, then the weights of each.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Weights(uint[] features, Vector128<sbyte>[] rows)
    {
        (this.features, this.rows) = (features, rows);

        // With at most two features to a bucket on average, under one in 5,000 finds its bucket full and is lost.
        firstRows = new int[BitOperations.RoundUpToPowerOf2(((uint)features.Length / 2) + 2)];
        shift = 32 - BitOperations.Log2((uint)firstRows.Length);
        buckets = new ushort[firstRows.Length * BucketSize];
        for (var row = 1; row <= features.Length; row++)
        {
            var bucket = (int)(features[row - 1] >> shift);
            firstRows[bucket] = firstRows[bucket] == 0 ? row : firstRows[bucket];
            if (row - firstRows[bucket] is < BucketSize and var place)
            {
                buckets[(bucket * BucketSize) + place] = (ushort)features[row - 1];
            }
        }
    }

    public static Weights Read(BinaryReader reader) =>
        new(reader.ReadArray<uint>(), reader.ReadArray<Vector128<sbyte>>());

    public static PartOfSpeech TagOf(int lane) => (PartOfSpeech)(lane + 1);

    public static int LaneOf(PartOfSpeech tag) => (int)tag - 1;

    /// <summary>Scores that rule a tag out.</summary>
    public static Vector256<short> Against(PartOfSpeech tag) =>
        Vector256<short>.Zero.WithElement(LaneOf(tag), (short)-10_000);

    /// <summary>The tag with the highest score; of equals, the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PartOfSpeech Best(Vector256<short> scores)
    {
        var most = Vector128.Max(scores.GetLower(), scores.GetUpper());
        most = Vector128.Max(most, Vector128.Shuffle(most, Vector128.Create(4, 5, 6, 7, 0, 1, 2, (short)3)));
        most = Vector128.Max(most, Vector128.Shuffle(most, Vector128.Create(2, 3, 0, 1, 6, 7, 4, (short)5)));
        var best = Math.Max(most[0], most[1]);
        return best < 0
            ? PartOfSpeech.Other
            : TagOf(BitOperations.TrailingZeroCount(Vector256.Equals(scores, Vector256.Create(best))
                .ExtractMostSignificantBits()));
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(features);
        writer.WriteArray(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector256<short> Sum(ReadOnlySpan<uint> present)
    {
        var sum = Vector256<short>.Zero;
        var keys = MemoryMarshal.Cast<ushort, Vector128<ushort>>(buckets);
        foreach (var feature in present)
        {
            var bucket = (int)(feature >> shift);
            var matches = Vector128.Equals(keys[bucket], Vector128.Create((ushort)feature))
                .ExtractMostSignificantBits();

            // With no match the place is 32, which masks the row to 0.
            var place = BitOperations.TrailingZeroCount(matches);
            sum += Vector256.WidenLower(rows[(firstRows[bucket] + place) & ((place >> 5) - 1)].ToVector256Unsafe());
        }

        return sum;
    }
}
