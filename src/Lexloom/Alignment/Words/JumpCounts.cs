using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexloom.Alignment.Words;

/// <summary>The expected jumps that one thread has seen, in fixed point so that their sum is exact.</summary>
internal sealed class JumpCounts(int keyCount)
{
    public const float Unit = 1 << 20;

    public long[] Into { get; } = new long[keyCount * JumpModel.Size];

    public long[] OutOf { get; } = new long[keyCount * JumpModel.Size];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int keyBefore, int key, ReadOnlySpan<float> jumps)
    {
        var into = Into.AsSpan(key * JumpModel.Size, JumpModel.Size);
        var outOf = OutOf.AsSpan(keyBefore * JumpModel.Size, JumpModel.Size);
        for (var jump = 0; jump < JumpModel.Size; jump += Vector<float>.Count)
        {
            Vector.Widen(Vector.ConvertToInt32Native(Vector.Create(jumps[jump..]) * Unit), out var low, out var high);
            AddTo(into[jump..], low, high);
            AddTo(outOf[jump..], low, high);
        }
    }

    public void Clear()
    {
        Array.Clear(Into);
        Array.Clear(OutOf);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(Span<long> sums, Vector<long> low, Vector<long> high)
    {
        (Vector.Create<long>(sums) + low).CopyTo(sums);
        (Vector.Create<long>(sums[Vector<long>.Count..]) + high).CopyTo(sums[Vector<long>.Count..]);
    }
}
