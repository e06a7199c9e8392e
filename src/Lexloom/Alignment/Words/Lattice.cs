using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexloom.Alignment.Words;

/// <summary>
/// One direction of one piece: a row for each word, and in it a column for each word it could link to.
/// </summary>
/// <remarks>A row is padded with zeros to whole vectors. The arrays are reused from piece to piece.</remarks>
internal sealed class Lattice
{
    /// <summary>The fit of having no link, beside fits that are 1 for words that meet by chance.</summary>
    public const float NullFit = 0.1f;

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    public int Stride { get; private set; }

    /// <summary>Each row's word under the main cut.</summary>
    public int[] Keys { get; } = new int[Piece.Longest];

    /// <summary>How well the two words of each cell fit, wherever they stand.</summary>
    public float[] Fits { get; private set; } = [];

    /// <summary>
    /// The chance of each cell's link, given the whole piece. What a row lacks to 1 is that of no link.
    /// </summary>
    public float[] Posteriors { get; private set; } = [];

    /// <summary>Takes the words of the rows. The caller then fills in <see cref="Fits"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(ReadOnlySpan<int> words, int[] keyOfWord, int columns)
    {
        (Rows, Columns) = (words.Length, columns);
        Stride = (columns + Vector<float>.Count - 1) & -Vector<float>.Count;
        if (Fits.Length < Rows * Stride)
        {
            (Fits, Posteriors) = (new float[2 * Rows * Stride], new float[2 * Rows * Stride]);
        }

        for (var row = 0; row < words.Length; row++)
        {
            Keys[row] = keyOfWord[words[row]];
            Vector<float>.Zero.CopyTo(Fits, (row + 1) * Stride - Vector<float>.Count);
        }
    }
}
