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
    public CorpusLinks Align(EncodedCorpus source, EncodedCorpus target, float threshold, Job job)
    {
        var table = new CellTable(source, target, Piece.Cut(source, target), job);
        var text = new WeighedText(table, Cuts(source, SourceKeys), Cuts(target, TargetKeys), job);
        text.Weigh(Lexicons);
        return CorpusLinks.Find(text, this, threshold, job, fraction => job.Report(Stage, fraction));
    }

    private static CutWords[] Cuts(EncodedCorpus side, Vocabulary[] keys) =>
        [.. Cut.All.Zip(keys, (cut, known) => CutWords.Find(side.Vocabulary, cut, known))];
}
