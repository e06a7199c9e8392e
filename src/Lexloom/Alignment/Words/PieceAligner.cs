using System.Runtime.CompilerServices;

namespace Lexloom.Alignment.Words;

/// <summary>Aligns one piece at a time in both directions. An instance is one thread's scratch space.</summary>
internal sealed class PieceAligner(WeighedText text)
{
    // Nearly all cells are below this, and skipping them saves a write to a far part of memory.
    private const float LeastCount = 0.0005f;

    private readonly Hmm hmm = new();
    private SlotCount[] batch = [];
    private int batchLength;

    public Lattice BySource { get; } = new();

    public Lattice ByTarget { get; } = new();

    public void AlignByDiagonal(int piece)
    {
        text.Load(piece, BySource, ByTarget);
        DiagonalModel.FillPosteriors(BySource);
        DiagonalModel.FillPosteriors(ByTarget);
    }

    public void AlignByJumps(int piece, AlignmentModel model, JumpCounts? sourceJumps = null,
        JumpCounts? targetJumps = null)
    {
        text.Load(piece, BySource, ByTarget);
        hmm.FillPosteriors(BySource, model.SourceJumps, sourceJumps);
        hmm.FillPosteriors(ByTarget, model.TargetJumps, targetJumps);
    }

    /// <summary>
    /// Counts each link of the piece just aligned by the product of its two posteriors, which trains the directions
    /// to agree (Liang, Taskar and Klein, 2006, "Alignment by Agreement").
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CountLinks(int piece)
    {
        var firstSlots = text.Table.FirstSlots(piece);
        var cells = text.Table.Cells(piece);
        if (batch.Length <= batchLength + cells.Length)
        {
            Array.Resize(ref batch, 2 * (batchLength + cells.Length));
        }

        var (transposed, stride, found, next) = (ByTarget.Posteriors, ByTarget.Stride, batch, batchLength);
        for (var i = 0; i < firstSlots.Length; i++)
        {
            var row = BySource.Posteriors.AsSpan(i * BySource.Stride, BySource.Columns);
            var ranks = cells.Slice(i * row.Length, row.Length);
            var first = firstSlots[i];
            for (int j = 0, cell = i; j < row.Length; j++, cell += stride)
            {
                // A count that is too small is written too, and then overwritten: that is cheaper than a branch.
                var count = row[j] * transposed[cell];
                found[next] = new(first + ranks[j], count);
                next += count > LeastCount ? 1 : 0;
            }
        }

        batchLength = next;
    }

    /// <summary>Hands over what <see cref="CountLinks"/> has counted since the last call.</summary>
    public void Flush(LinkCounts counts)
    {
        counts.Add(batch.AsSpan(0, batchLength));
        batchLength = 0;
    }

    /// <summary>Adds the links of one row of the piece just aligned whose mean posterior is over a threshold.</summary>
    /// <param name="source">The row's word, counted from the start of its segment.</param>
    /// <param name="targetOffset">The same for the first column.</param>
    /// <returns>
    /// The column of a link that is more likely than not, whether or not it was added; 0 if there is none.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int AddLinks(int row, int source, int targetOffset, float threshold, List<SoftLink> links)
    {
        var posteriors = BySource.Posteriors.AsSpan(row * BySource.Stride, BySource.Columns);
        var (transposed, stride) = (ByTarget.Posteriors, ByTarget.Stride);
        var (best, least) = (0, Math.Min(2 * threshold, 1));
        for (int j = 0, cell = row; j < posteriors.Length; j++, cell += stride)
        {
            if (posteriors[j] + transposed[cell] is var sum && sum > least)
            {
                best = sum > 1 ? j : best;
                if (sum > 2 * threshold)
                {
                    links.Add(new(source, targetOffset + j, posteriors[j], transposed[cell]));
                }
            }
        }

        return best;
    }
}
