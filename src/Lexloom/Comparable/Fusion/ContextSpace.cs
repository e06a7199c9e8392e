using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Lexloom.Comparable.Contexts;
using Lexloom.Statistics;

namespace Lexloom.Comparable.Fusion;

/// <summary>A pair of words that are taken for translations, and how far that is trusted, from 0 to 1.</summary>
internal readonly record struct Seed(int Source, int Target, float Weight);

/// <summary>Context vectors of both languages in one space, with an axis for each seed and kind of context.</summary>
/// <remarks>
/// The axes are never built. Σ w·x[s]·y[t] over the seeds is the product of y with x carried into the target's words,
/// so one index of the target vectors serves for any seeds.
/// </remarks>
internal sealed class ContextSpace
{
    private const int Sampled = 300;

    // Added to a squared length, so that a vector of two or three contexts is like nothing very much.
    private const float Padding = 5;

    // A weak entry in a context that thousands share costs the most time and tells the least, so it is passed over.
    private const float Negligible = 3e-6f;

    private readonly ContextTable source;
    private readonly VectorIndex index;
    private readonly Seed[] seeds;
    private readonly Groups seedsOf;
    private readonly float[] inverseLengths;

    /// <param name="index">Of the target's vectors for the columns.</param>
    /// <param name="teachers">Source words that stand for the language at large.</param>
    public ContextSpace(ContextTable source, ContextTable target, VectorIndex index, Seed[] seeds,
        ReadOnlySpan<int> teachers)
    {
        (this.source, this.index, this.seeds) = (source, index, seeds);
        seedsOf = new([.. seeds.Select(seed => seed.Source)], source.WordCount);
        Width = target.Width;
        var weights = new float[target.WordCount];
        foreach (var seed in seeds)
        {
            weights[seed.Target] += seed.Weight;
        }

        inverseLengths = index.WeightedSquares(column => weights[column / target.Kinds]);
        TensorPrimitives.Add(inverseLengths, Padding, inverseLengths);
        TensorPrimitives.Sqrt(inverseLengths, inverseLengths);
        TensorPrimitives.Reciprocal(inverseLengths, inverseLengths);
        (Scales, Offsets) = Standardize(teachers);
    }

    /// <summary>How many columns the target's vectors have.</summary>
    public int Width { get; }

    /// <summary>Product × scale − offset is a likeness in standard deviations from the column's mean.</summary>
    /// <remarks>Some targets lie near every source word, and this takes their advantage away.</remarks>
    public float[] Scales { get; }

    public float[] Offsets { get; }

    public (float Deviations, float Cosine) Likeness(float product, int column) =>
        ((product * Scales[column]) - Offsets[column], product * inverseLengths[column]);

    /// <summary>The product of a source unit's vector, made one long, with that of each column.</summary>
    /// <param name="carried">Scratch space of <see cref="Width"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compare(int unit, SparseRows carried, float[] products)
    {
        var (cells, squares) = (source.Cells, Padding);
        for (var cell = cells.RowStarts[unit]; cell < cells.RowStarts[unit + 1]; cell++)
        {
            var (word, kind) = Math.DivRem(cells.Columns[cell], source.Kinds);
            foreach (var seed in seedsOf[word])
            {
                var value = cells.Values[cell] * seeds[seed].Weight;
                carried.Add((seeds[seed].Target * source.Kinds) + kind, value);
                squares += value * cells.Values[cell];
            }
        }

        var (columns, values) = carried.TakeRow();
        TensorPrimitives.Divide(values, MathF.Sqrt(squares), values);
        for (var cell = 0; cell < values.Length; cell++)
        {
            values[cell] = values[cell] * values[cell] < Negligible * index.Holders(columns[cell]) ? 0 : values[cell];
        }

        index.Products(columns, values, products);
    }

    /// <summary>From the mean and the spread of each column's cosines with a sample of source words.</summary>
    private (float[] Scales, float[] Offsets) Standardize(ReadOnlySpan<int> teachers)
    {
        var (length, count) = (inverseLengths.Length, Math.Min(Sampled, teachers.Length));
        var (cosines, means, squares) = (new float[length], new float[length], new float[length]);
        var carried = new SparseRows(Width);
        for (var sample = 0; sample < count; sample++)
        {
            Compare(teachers[sample * teachers.Length / count], carried, cosines);
            TensorPrimitives.Multiply(cosines, inverseLengths, cosines);
            TensorPrimitives.MultiplyAdd(cosines, 1f / count, means, means);
            TensorPrimitives.Multiply(cosines, cosines, cosines);
            TensorPrimitives.MultiplyAdd(cosines, 1f / count, squares, squares);
        }

        // A rare target's spread is badly known, so the usual one is added to it.
        var usual = (squares.Sum() / Math.Max(length, 1)) + 1e-4f;
        float[] spreads = [.. squares.Zip(means, (square, mean) => MathF.Sqrt(square - (mean * mean) + usual))];
        return ([.. inverseLengths.Zip(spreads, (inverse, spread) => inverse / spread)],
            [.. means.Zip(spreads, (mean, spread) => mean / spread)]);
    }
}
