using System.Numerics;
using System.Runtime.CompilerServices;
using static Lexloom.Alignment.Words.JumpModel;

namespace Lexloom.Alignment.Words;

/// <summary>
/// Forward-backward in the HMM of Vogel, Ney and Tillmann (1996). An instance is one thread's scratch space.
/// </summary>
/// <remarks>
/// The state is the column of the latest link, and a word with no link keeps it (Och and Ney, 2003). A jump's chance
/// depends on its distance and not on its column, so a step is a convolution of the row with a short kernel.
/// The loops read without bounds checks: a row is at most <see cref="Piece.Longest"/> long, and one that is convolved
/// has a margin of zeros on each side.
/// </remarks>
internal sealed class Hmm
{
    private const int Margin = 16;
    private const int Padded = Piece.Longest + 2 * Margin;

    // Below this, the chance that no word has been linked yet is dropped, before it turns denormal and slow.
    private const float Negligible = 1e-12f;

    private readonly float[] kernels = new float[Piece.Longest * Size];
    private readonly float[] scales = new float[Piece.Longest];
    private readonly float[] betas = new float[Piece.Longest];
    private readonly float[] arrivals = new float[Padded];
    private readonly float[] jumps = new float[Size];

    // Row i holds the chance of each state before word i.
    private float[] alphas = [];

    private static int Width => Vector<float>.Count;

    /// <param name="counts">Where to add the expected jumps, if they are wanted.</param>
    public void FillPosteriors(Lattice lattice, JumpModel model, JumpCounts? counts)
    {
        var size = (lattice.Rows + 1) * (lattice.Stride + Margin) + Margin;
        if (alphas.Length < size)
        {
            alphas = new float[2 * size];
        }

        alphas.AsSpan(0, size).Clear();
        MakeKernels(lattice, model);
        Forward(lattice);
        Backward(lattice, counts);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeKernels(Lattice lattice, JumpModel model)
    {
        // Key 0 has no counts, so it says nothing about the jump to the first word.
        var keyBefore = 0;
        for (var row = 0; row < lattice.Rows; row++)
        {
            ref var into = ref model.Into[lattice.Keys[row] * Size];
            ref var outOf = ref model.OutOf[keyBefore * Size];
            ref var kernel = ref kernels[row * Size];
            var total = Vector<float>.Zero;
            for (var jump = 0; jump < Size; jump += Width)
            {
                total += Load(ref into, jump) * Load(ref outOf, jump);
            }

            var scale = 1 / Vector.Sum(total);
            for (var jump = 0; jump < Size; jump += Width)
            {
                Store(Load(ref into, jump) * Load(ref outOf, jump) * scale, ref kernel, jump);
            }

            keyBefore = lattice.Keys[row];
        }
    }

    // Leaves in the lattice the chance of each link given the words so far.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(Lattice lattice)
    {
        var (stride, perColumn) = (lattice.Stride, 1f / lattice.Columns);
        var unlinked = 1f;
        for (var row = 0; row < lattice.Rows; row++)
        {
            ref var before = ref alphas[Margin + row * (stride + Margin)];
            ref var after = ref Unsafe.Add(ref before, stride + Margin);
            ref var kernel = ref kernels[row * Size];
            ref var fits = ref lattice.Fits[row * stride];
            ref var links = ref lattice.Posteriors[row * stride];

            // Until the first link, the state is the column before the first.
            Unsafe.Add(ref before, -1) = unlinked;
            var anywhere = new Vector<float>(Unsafe.Add(ref kernel, Anywhere) * perColumn);
            var total = Vector<float>.Zero;
            for (var column = 0; column < stride; column += Width)
            {
                var reached = Convolve(ref Unsafe.Add(ref before, column), ref kernel, -1, anywhere);
                var link = reached * Load(ref fits, column);
                Store(link, ref links, column);
                total += link;
            }

            var scale = scales[row] = 1 / (Vector.Sum(total) + Lattice.NullFit);
            var stays = Lattice.NullFit * scale;
            unlinked = unlinked > Negligible ? unlinked * stays : 0;
            for (var column = 0; column < stride; column += Width)
            {
                var link = Load(ref links, column) * scale;
                Store(link, ref links, column);
                Store(link + Load(ref before, column) * stays, ref after, column);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(Lattice lattice, JumpCounts? counts)
    {
        var (stride, perColumn) = (lattice.Stride, 1f / lattice.Columns);
        betas.AsSpan(0, stride).Fill(1);
        arrivals.AsSpan(Margin + stride, Margin).Clear();
        ref var beta = ref betas[0];
        ref var arrival = ref arrivals[Margin];
        for (var row = lattice.Rows - 1; row >= 0; row--)
        {
            ref var kernel = ref kernels[row * Size];
            ref var fits = ref lattice.Fits[row * stride];
            ref var links = ref lattice.Posteriors[row * stride];
            var scale = scales[row];
            var total = Vector<float>.Zero;
            for (var column = 0; column < stride; column += Width)
            {
                var rest = Load(ref beta, column);
                Store(Load(ref links, column) * rest, ref links, column);
                var onward = rest * Load(ref fits, column) * scale;
                Store(onward, ref arrival, column);
                total += onward;
            }

            if (row == 0)
            {
                break;
            }

            var anywhere = Vector.Sum(total) * Unsafe.Add(ref kernel, Anywhere) * perColumn;
            if (counts is not null)
            {
                CountJumps(lattice, row, anywhere, counts);
            }

            for (var column = 0; column < stride; column += Width)
            {
                var others = new Vector<float>(anywhere) + Load(ref beta, column) * (Lattice.NullFit * scale);
                Store(Convolve(ref Unsafe.Add(ref arrival, column), ref kernel, 1, others), ref beta, column);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountJumps(Lattice lattice, int row, float anywhere, JumpCounts counts)
    {
        var before = alphas.AsSpan(Margin + row * (lattice.Stride + Margin), lattice.Columns);
        for (var jump = 0; jump < Size; jump += Width)
        {
            ref var arrival = ref arrivals[Margin - Reach + jump];
            var total = Vector<float>.Zero;
            for (var column = 0; column < before.Length; column++)
            {
                total += Load(ref arrival, column) * before[column];
            }

            Store(total * Load(ref kernels[row * Size], jump), ref jumps[0], jump);
        }

        jumps[Anywhere] = anywhere;
        counts.Add(lattice.Keys[row - 1], lattice.Keys[row], jumps);
    }

    // start + Σ kernel[d] × row[sign × d], in three sums so that the processor can overlap them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Convolve(ref float row, ref float kernel, int sign, Vector<float> start)
    {
        Vector<float> second = default, third = default;
        for (var jump = 0; jump < Anywhere; jump += 3)
        {
            ref var at = ref Unsafe.Add(ref row, sign * (jump - Reach));
            ref var weight = ref Unsafe.Add(ref kernel, jump);
            start = Vector.MultiplyAddEstimate(Load(ref at, 0), new(weight), start);
            second = Vector.MultiplyAddEstimate(Load(ref at, sign), new(Unsafe.Add(ref weight, 1)), second);
            third = Vector.MultiplyAddEstimate(Load(ref at, 2 * sign), new(Unsafe.Add(ref weight, 2)), third);
        }

        return start + second + third;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Load(ref float row, int offset) => Vector.LoadUnsafe(ref Unsafe.Add(ref row, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<float> values, ref float row, int offset) =>
        values.StoreUnsafe(ref Unsafe.Add(ref row, offset));
}
