using System.Runtime.CompilerServices;

namespace Lexloom.Alignment.Words;

/// <summary>Adds up, word by word, how surely the two sides of a pair translate each other.</summary>
/// <remarks>
/// Training links the rare words of any two sentences, and common words meet by chance. So a link counts only as far
/// as its fit is beyond both chance and what the link itself contributed, and a word seen once is not held against it.
/// </remarks>
internal struct PairScore
{
    private const float ChanceFit = 3;

    private float linked;
    private float confirmed;
    private float expected;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Lattice bySource, Lattice byTarget, int row, int column, CutLexicon lexicon)
    {
        var cell = row * bySource.Stride + column;
        var agreed = bySource.Posteriors[cell] * byTarget.Posteriors[column * byTarget.Stride + row];
        var elsewhere = bySource.Fits[cell] - agreed * lexicon.FitPerLink(bySource.Keys[row], byTarget.Keys[column]);
        var sure = elsewhere > ChanceFit ? agreed * (1 - ChanceFit / elsewhere) : 0;
        linked += agreed;
        confirmed += sure;
        expected += Math.Max(lexicon.Familiarity(bySource.Keys[row]), sure);
    }

    /// <summary>From 0 to 1. With no familiar word to go by, it is a half at best.</summary>
    public readonly float Of(int sourceLength, int targetLength) =>
        (confirmed + 0.5f) / (expected + 1) * MathF.Sqrt(Math.Min(2 * linked / (sourceLength + targetLength), 1));
}
