using System.Runtime.CompilerServices;

namespace Lexloom.Alignment.Words;

/// <summary>A text's cells, with the fit of each slot under a model.</summary>
/// <param name="source">The source words under each cut, as is <paramref name="target"/>.</param>
internal sealed class WeighedText(CellTable table, CutWords[] source, CutWords[] target, Job job)
{
    // In the first round, each prior link of two look-alikes adds this to a fit of 1.
    private const float FirstFitPerLink = 10;

    private readonly LookAlike[][] lookAlikes = SpellingPrior.Of(table, job);
    private readonly float[] fits = new float[table.SlotCount];

    public CellTable Table => table;

    /// <summary>
    /// A slot's fit is the squared mean of the roots of its fits under each cut, raised for look-alikes.
    /// </summary>
    public void Weigh(CutLexicon[] lexicons)
    {
        Array.Fill(fits, lexicons is [] ? 1 : 0);
        for (var cut = 0; cut < lexicons.Length; cut++)
        {
            lexicons[cut].AddRoots(table, source[cut], target[cut], Cut.All[cut].Weight, fits, job);
        }

        Square(fits);
        for (var word = 0; word < lookAlikes.Length; word++)
        {
            foreach (var (rank, links) in lookAlikes[word])
            {
                ref var fit = ref fits[table.FirstSlot(word) + rank];
                fit = lexicons is [] ? fit + links * FirstFitPerLink
                    : (1 + links) * (fit + links * lexicons[Cut.Main].FitPerLink(
                        source[Cut.Main].KeyOfWord[word], target[Cut.Main].KeyOfWord[table.Partners(word)[rank]]));
            }
        }
    }

    /// <summary>
    /// Fills a lattice whose rows are a piece's source words, and one whose rows are its target words.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int index, Lattice bySource, Lattice byTarget)
    {
        var piece = table.Pieces[index];
        var words = table.Source.Ids.Slice(piece.SourceStart, piece.SourceLength);
        bySource.Reset(words, source[Cut.Main].KeyOfWord, piece.TargetLength);
        byTarget.Reset(table.Target.Ids.Slice(piece.TargetStart, piece.TargetLength), target[Cut.Main].KeyOfWord,
            words.Length);
        var cells = table.Cells(index);
        var firstSlots = table.FirstSlots(index);
        var (transposed, stride) = (byTarget.Fits, byTarget.Stride);
        for (var i = 0; i < words.Length; i++)
        {
            var ranks = cells.Slice(i * piece.TargetLength, piece.TargetLength);
            var slots = fits.AsSpan(firstSlots[i]);
            var row = bySource.Fits.AsSpan(i * bySource.Stride, ranks.Length);
            for (int j = 0, cell = i; j < ranks.Length; j++, cell += stride)
            {
                transposed[cell] = row[j] = slots[ranks[j]];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Square(Span<float> values)
    {
        foreach (ref var value in values)
        {
            value *= value;
        }
    }
}
