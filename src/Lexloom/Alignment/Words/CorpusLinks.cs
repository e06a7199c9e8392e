using Lexloom.Storage;

namespace Lexloom.Alignment.Words;

/// <summary>The likely links of every pair of a text, ordered by source word and then by target word.</summary>
/// <param name="scores">For each pair, how surely its two sides translate each other, from 0 to 1.</param>
internal sealed class CorpusLinks(ArraySegment<SoftLink>[] links, float[] scores)
{
    public ReadOnlySpan<SoftLink> this[int pair] => links[pair];

    public float[] Scores => scores;

    /// <param name="text">Already weighed by <paramref name="model"/>.</param>
    /// <param name="threshold">The links kept are those whose probability is above it.</param>
    public static CorpusLinks Find(WeighedText text, AlignmentModel model, float threshold, Job job,
        Action<double> report)
    {
        var table = text.Table;
        var result = new ArraySegment<SoftLink>[table.Source.SegmentCount];
        var scores = new float[result.Length];
        var scratch = new (PieceAligner Aligner, List<SoftLink> Found)?[job.Threads];
        job.For(table.BlockCount, (block, worker) =>
        {
            var (aligner, found) = scratch[worker] ??= (new(text), []);
            found.Clear();
            var pairs = new List<(int Pair, Range Links)>();
            for (var (first, end) = table.Block(block); first < end;)
            {
                var (pair, start) = (table.Pieces[first].Pair, found.Count);
                var score = new PairScore();
                first += AlignPair(table, first, aligner, model, threshold, found, ref score);
                scores[pair] = score.Of(table.Source[pair].Length, table.Target[pair].Length);
                pairs.Add((pair, start..found.Count));
            }

            var all = new ArraySegment<SoftLink>([.. found]);
            pairs.ForEach(own => result[own.Pair] = all[own.Links]);
            report((block + 1.0) / table.BlockCount);
        });
        return new(result, scores);
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(Array.ConvertAll(links, own => own.Count));
        writer.WriteArray([.. links.Where(own => own.Count > 0).SelectMany(own => own)]);
        writer.WriteArray(scores);
    }

    public static CorpusLinks Read(BinaryReader reader)
    {
        var (counts, all, end) = (reader.ReadArray<int>(), reader.ReadArray<SoftLink>(), 0);
        return new(Array.ConvertAll(counts, count => new ArraySegment<SoftLink>(all, (end += count) - count, count)),
            reader.ReadArray<float>());
    }

    /// <returns>How many pieces the pair has.</returns>
    private static int AlignPair(CellTable table, int first, PieceAligner aligner, AlignmentModel model,
        float threshold, List<SoftLink> found, ref PairScore score)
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
                    var best = aligner.AddLinks(row, word, piece.TargetStart - table.Target.Start(pair),
                        threshold, found);
                    score.Add(aligner.BySource, aligner.ByTarget, row, best, model.Lexicons[Cut.Main]);
                }
            }
        }

        return windows;
    }
}
