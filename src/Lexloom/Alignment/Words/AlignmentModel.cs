using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Alignment.Words;

/// <summary>All that training learns, and all that aligning needs.</summary>
/// <param name="SourceKeys">The keys of each of <see cref="Cut.All"/>, as are <paramref name="TargetKeys"/>.</param>
/// <param name="Lexicons">One for each cut: none before the first round.</param>
/// <param name="SourceJumps">Where the links of successive source words land.</param>
internal sealed record AlignmentModel(Vocabulary[] SourceKeys, Vocabulary[] TargetKeys, CutLexicon[] Lexicons,
    JumpModel SourceJumps, JumpModel TargetJumps)
{
    public const string Stage = "Aligning words";

    /// <summary>Links a text that the model may not have seen.</summary>
    /// <param name="source">Words that have been through <see cref="WordAligner.Fold"/>.</param>
    public CorpusLinks Align(EncodedCorpus source, EncodedCorpus target, float threshold, Job job) =>
        CorpusLinks.Find(Weigh(source, target, job), this, threshold, job, fraction => job.Report(Stage, fraction));

    /// <summary>The links that it expects in such a text, to train a further model on.</summary>
    public WordCounts Count(EncodedCorpus source, EncodedCorpus target, Job job)
    {
        var text = Weigh(source, target, job);
        var (counts, aligners) = (new LinkCounts(text.Table), new PieceAligner?[job.Threads]);
        job.For(text.Table.BlockCount, (block, worker) =>
        {
            var aligner = aligners[worker] ??= new(text);
            for (var (piece, end) = text.Table.Block(block); piece < end; piece++)
            {
                aligner.AlignByJumps(piece, this);
                aligner.CountLinks(piece);
            }

            aligner.Flush(counts);
        });
        return counts.Take();
    }

    private WeighedText Weigh(EncodedCorpus source, EncodedCorpus target, Job job)
    {
        var table = new CellTable(source, target, Piece.Cut(source, target), job);
        var text = new WeighedText(table, Cuts(source, SourceKeys), Cuts(target, TargetKeys), job);
        text.Weigh(Lexicons);
        return text;
    }

    private static CutWords[] Cuts(EncodedCorpus side, Vocabulary[] keys) =>
        [.. Cut.All.Zip(keys, (cut, known) => CutWords.Find(side.Vocabulary, cut, known))];
}
