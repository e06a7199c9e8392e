using System.Numerics.Tensors;

namespace Lexloom.Comparable.Papers;

/// <summary>The papers' two ways to combine the scores of several settings.</summary>
internal static class ScoreFusion
{
    private const int Kept = 20;

    /// <summary>Hazem and Morin's a posteriori combination: λ · window + (1 − λ) · syntax.</summary>
    public static float[] APosteriori(float[] window, float[] syntax, double lambda)
    {
        var scores = new float[window.Length];
        TensorPrimitives.Lerp(syntax, window, (float)lambda, scores);
        return scores;
    }

    /// <summary>The fusion of Morin, Dufour-Kowalski and Daille: each list's best 20 are summed.</summary>
    /// <remarks>The sums are divided by the number of lists, so that they stay between 0 and 1.</remarks>
    public static Scored[] Fuse(IReadOnlyList<Scored[]> lists) =>
    [
        .. lists.SelectMany(list => list.Take(Kept)).GroupBy(one => one.Target)
            .Select(same => new Scored(same.Key, same.Sum(one => one.Score) / lists.Count))
            .OrderByDescending(one => one.Score),
    ];
}
