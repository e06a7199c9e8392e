using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lexloom.Storage;

namespace Lexloom.Languages.Models;

/// <summary>What each feature says for each part of speech.</summary>
/// <remarks>Only differences between scores matter, so that of the last tag, X, is fixed at 0. The other sixteen
/// fill one vector. They are integers, so every processor gives the same tags.</remarks>
internal sealed class Weights
{
    public const int Lanes = 16;

    private readonly uint[] features;
    private readonly Vector128<sbyte>[] rows;

    // Open addressing. An empty slot has the feature 0 and weights of 0.
    private readonly uint[] slots;
    private readonly Vector128<sbyte>[] slotRows;

    /// <param name="features">Hashes, none of them 0.</param>
    public Weights(uint[] features, Vector128<sbyte>[] rows)
    {
        (this.features, this.rows) = (features, rows);
        slots = new uint[BitOperations.RoundUpToPowerOf2((2 * (uint)features.Length) + 2)];
        slotRows = new Vector128<sbyte>[slots.Length];
        for (var i = 0; i < features.Length; i++)
        {
            var slot = SlotOf(features[i]);
            (slots[slot], slotRows[slot]) = (features[i], rows[i]);
        }
    }

    public static Weights Read(BinaryReader reader) => new(reader.ReadArray<uint>(), reader.ReadArray<Vector128<sbyte>>());

    public static PartOfSpeech TagOf(int lane) => (PartOfSpeech)(lane + 1);

    public static int LaneOf(PartOfSpeech tag) => (int)tag - 1;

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
            : TagOf(BitOperations.TrailingZeroCount(Vector256.Equals(scores, Vector256.Create(best)).ExtractMostSignificantBits()));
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
        foreach (var feature in present)
        {
            sum += Vector256.WidenLower(slotRows[SlotOf(feature)].ToVector256Unsafe());
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint feature)
    {
        var slot = (int)(feature >> 1) & (slots.Length - 1);
        while (slots[slot] != feature && slots[slot] != 0)
        {
            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }
}
