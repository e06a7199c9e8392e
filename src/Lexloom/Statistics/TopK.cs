using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexloom.Statistics;

internal static class TopK
{
    /// <summary>The indices of the highest scores above 0, best first. Of equal scores, the earlier wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(ReadOnlySpan<float> scores, int most)
    {
        var (best, count, least) = (new int[Math.Min(most, scores.Length)], 0, 0f);
        for (var index = 0; index < scores.Length; index++)
        {
            // Most scores are too low, and are passed over a vector at a time.
            while (index + Vector<float>.Count < scores.Length
                && Vector.LessThanOrEqualAll(new Vector<float>(scores[index..]), new(least)))
            {
                index += Vector<float>.Count;
            }

            if (scores[index] > least)
            {
                var place = count < best.Length ? count++ : count - 1;
                for (; place > 0 && scores[best[place - 1]] < scores[index]; place--)
                {
                    best[place] = best[place - 1];
                }

                best[place] = index;
                least = count == best.Length ? scores[best[^1]] : 0;
            }
        }

        return best[..count];
    }
}
