namespace Lexloom.Alignment.Words;

/// <summary>The likely links of every pair of a text, ordered by source word and then by target word.</summary>
internal sealed class CorpusLinks(ArraySegment<SoftLink>[] links)
{
    public ReadOnlySpan<SoftLink> this[int pair] => links[pair];

    /// <param name="text">Already weighed by <paramref name="model"/>.</param>
    /// <param name="threshold">The links kept are those whose probability is above it.</param>
    public static CorpusLinks Find(WeighedText text, AlignmentModel model, float threshold, Job job, Action<double> report)
    {
        var table = text.Table;
        var result = new ArraySegment<SoftLink>[table.Source.SegmentCount];
        var scratch = new (PieceAligner Aligner, List<SoftLink> Found)?[job.Threads];
        job.For(table.BlockCount, (block, worker) =>
        {
            var (aligner, found) = scratch[worker] ??= (new(text), []);
            found.Clear();
            var pairs = new List<(int Pair, Range Links)>();
            for (var (first, end) = table.Block(block); first < end;)
            {
                var (pair, start) = (table.Pieces[first].Pair, found.Count);
                first += AlignPair(table, first, aligner, model, threshold, found);
                pairs.Add((pair, start..found.Count));
            }

            var all = new ArraySegment<SoftLink>([.. found]);
            pairs.ForEach(own => result[own.Pair] = all[own.Links]);
            report((block + 1.0) / table.BlockCount);
        });
        return new(result);
    }

    /// <summary>How much of a pair is explained, from 0 to 1: the share of its words with a link that both directions agree on.</summary>
    public float Score(int pair, int sourceLength, int targetLength)
    {
        var agreed = 0f;
        foreach (var link in this[pair])
        {
            agreed += link.BySource * link.ByTarget;
        }

        return agreed == 0 ? 0 : Math.Min(2 * agreed / (sourceLength + targetLength), 1);
    }

    /// <returns>How many pieces the pair has.</returns>
    private static int AlignPair(CellTable table, int first, PieceAligner aligner, AlignmentModel model, float threshold,
        List<SoftLink> found)
    {
        var pair = table.Pieces[first].Pair;
        var windows = 1;
        while (first + windows < table.Pieces.Length && table.Pieces[first + windows].Pair == pair)
        {
            windows++;
        }

        for (var window = 0; window < windows; window++)
        {
            var piece = table.Pieces[first + window];
            aligner.AlignByJumps(first + window, model);
            for (var row = 0; row < piece.SourceLength; row++)
            {
                var word = piece.SourceStart - table.Source.Start(pair) + row;
                if (windows == 1 || Piece.WindowOf(word, table.Source[pair].Length, windows) == window)
                {
                    aligner.AddLinks(row, word, piece.TargetStart - table.Target.Start(pair), threshold, found);
                }
            }
        }

        return windows;
    }
}
