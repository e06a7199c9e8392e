using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Lexloom.Text;

namespace Lexloom.Alignment.Words;

/// <summary>How far a word's link lands from that of the word before it, in one direction.</summary>
/// <remarks>
/// The chances depend on both words (compare He, 2007, "Using Word-Dependent Transition Models in HMM-Based Word
/// Alignment"): a French adjective steps back, and the word after an article steps on.
/// </remarks>
/// <param name="Into">A kernel for each key: the chance of each jump that leads to that word.</param>
/// <param name="OutOf">A kernel for each key: how much likelier than usual each jump is after that word.</param>
internal sealed record JumpModel(float[] Into, float[] OutOf)
{
    /// <summary>The longest jump that has a chance of its own.</summary>
    public const int Reach = 7;

    /// <summary>A kernel has a place for each jump from −Reach to Reach, and one for a jump to anywhere.</summary>
    public const int Size = 2 * Reach + 2;

    public const int Anywhere = Size - 1;

    // A word's own jumps outweigh the usual ones once it has been seen this often.
    private const float PriorJumps = 30;

    // The share of all jumps that is spread evenly, so that training cannot rule one out.
    private const float Smoothing = 0.1f;

    /// <summary>Before any training: the next word is likeliest, and each step further halves the chance.</summary>
    public static JumpModel Initial(int keyCount)
    {
        var usual = new float[Size];
        for (var jump = -Reach; jump <= Reach; jump++)
        {
            usual[Reach + jump] = jump == 0 ? 0.2f : 1f / (1 << Math.Abs(jump - 1));
        }

        usual[Anywhere] = 0.4f;
        return Estimate(usual, new long[keyCount * Size], new long[keyCount * Size]);
    }

    /// <summary>The model that the jumps of all threads suggest. Their counts start again from zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static JumpModel Estimate(IReadOnlyList<JumpCounts> parts)
    {
        var (into, outOf) = (parts[0].Into, parts[0].OutOf);
        foreach (var part in parts.Skip(1))
        {
            TensorPrimitives.Add(into, part.Into, into);
            TensorPrimitives.Add(outOf, part.OutOf, outOf);
        }

        // Starting from 1 keeps every share defined, even if no segment has two words.
        var usual = Enumerable.Repeat(1f, Size).ToArray();
        for (var index = 0; index < into.Length; index++)
        {
            usual[index % Size] += into[index] / JumpCounts.Unit;
        }

        var model = Estimate(usual, into, outOf);
        foreach (var part in parts)
        {
            part.Clear();
        }

        return model;
    }

    /// <summary>The same jumps for other keys. A key that was not known gets those of key 0, the usual ones.</summary>
    public JumpModel Rekeyed(Vocabulary known, Vocabulary keys)
    {
        var rekeyed = new JumpModel(new float[keys.Count * Size], new float[keys.Count * Size]);
        for (var key = 0; key < keys.Count; key++)
        {
            var start = Math.Max(known.Find(keys[key]), 0) * Size;
            Array.Copy(Into, start, rekeyed.Into, key * Size, Size);
            Array.Copy(OutOf, start, rekeyed.OutOf, key * Size, Size);
        }

        return rekeyed;
    }

    private static JumpModel Estimate(float[] usual, long[] into, long[] outOf)
    {
        var total = usual.Sum();
        var shares = Array.ConvertAll(usual, count => count / total);
        return new(
            Kernels(into, shares, Array.ConvertAll(shares, share => (1 - Smoothing) * share + Smoothing / Size)),
            Kernels(outOf, shares, [.. Enumerable.Repeat(1f, Size)]));
    }

    // Each word's share of a jump over the usual share, times a factor for that jump.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Kernels(long[] counts, float[] shares, float[] factors)
    {
        var kernels = new float[counts.Length];
        for (var start = 0; start < counts.Length; start += Size)
        {
            var total = PriorJumps;
            for (var jump = 0; jump < Size; jump++)
            {
                total += kernels[start + jump] = counts[start + jump] / JumpCounts.Unit;
            }

            for (var jump = 0; jump < Size; jump++)
            {
                kernels[start + jump] = factors[jump] * (kernels[start + jump] / shares[jump] + PriorJumps) / total;
            }
        }

        return kernels;
    }
}
