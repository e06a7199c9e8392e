using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexloom.Alignment.Words;

/// <summary>
/// IBM Model 1 with a liking for the diagonal (Dyer, Chahuneau and Smith, 2013). It starts the training.
/// </summary>
internal static class DiagonalModel
{
    // In a label of three words, one step aside is a third of its length, and quite usual. So the tension grows with
    // the length, and has half its most at this many words.
    private const float LengthOfHalfTension = 80;
    private const float MostTension = 12;

    private const float NullFit = 0.25f;

    /// <summary>A link's prior is exp(−tension × |i/I − j/J|).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FillPosteriors(Lattice lattice)
    {
        // exp(−|x − y|) is the smaller of eˣ e⁻ʸ and e⁻ˣ eʸ, so the exponentials are needed once a row and a column.
        Span<float> rising = stackalloc float[lattice.Stride];
        Span<float> falling = stackalloc float[lattice.Stride];
        var length = (lattice.Rows + lattice.Columns) / 2f;
        var tension = MostTension * length / (length + LengthOfHalfTension);
        var step = MathF.Exp(tension / lattice.Columns);
        var power = MathF.Sqrt(step);
        for (var column = 0; column < lattice.Columns; column++, power *= step)
        {
            (rising[column], falling[column]) = (power, 1 / power);
        }

        step = MathF.Exp(tension / lattice.Rows);
        power = MathF.Sqrt(step);
        for (var row = 0; row < lattice.Rows; row++, power *= step)
        {
            var fits = lattice.Fits.AsSpan(row * lattice.Stride, lattice.Stride);
            var posteriors = lattice.Posteriors.AsSpan(row * lattice.Stride, lattice.Stride);
            var total = Vector<float>.Zero;
            for (var column = 0; column < fits.Length; column += Vector<float>.Count)
            {
                var prior = Vector.MinNative(
                    Vector.Create<float>(rising[column..]) * (1 / power),
                    Vector.Create<float>(falling[column..]) * power);
                var joint = prior * Vector.Create<float>(fits[column..]);
                joint.CopyTo(posteriors[column..]);
                total += joint + prior * NullFit;
            }

            var scale = 1 / Vector.Sum(total);
            for (var column = 0; column < fits.Length; column += Vector<float>.Count)
            {
                (Vector.Create<float>(posteriors[column..]) * scale).CopyTo(posteriors[column..]);
            }
        }
    }
}
