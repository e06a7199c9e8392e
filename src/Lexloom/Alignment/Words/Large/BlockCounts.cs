using Lexloom.Corpora;
using Lexloom.Statistics;
using Lexloom.Storage;
using Lexloom.Text;

namespace Lexloom.Alignment.Words.Large;

/// <summary>The counts of one block, with the words that they stand for.</summary>
internal sealed record BlockCounts(Vocabulary SourceWords, Vocabulary TargetWords, WordCounts Counts)
{
    /// <param name="source">Words that have been through <see cref="WordAligner.Fold"/>.</param>
    public static BlockCounts Of(EncodedCorpus source, EncodedCorpus target, AlignmentModel model, Job job) =>
        new(source.Vocabulary, target.Vocabulary, model.Count(source, target, job));

    public static BlockCounts Read(BinaryReader reader) => new(Vocabulary.Read(reader), Vocabulary.Read(reader),
        new(SparseMatrix.Read(reader), reader.ReadArray<int>(), reader.ReadArray<int>()));

    public void Write(BinaryWriter writer)
    {
        SourceWords.Write(writer);
        TargetWords.Write(writer);
        Counts.Links.Write(writer);
        writer.WriteArray(Counts.SourceFrequencies);
        writer.WriteArray(Counts.TargetFrequencies);
    }
}
