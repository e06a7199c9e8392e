using Lexloom.Statistics;
using Lexloom.Storage;
using Lexloom.Text;

namespace Lexloom.Alignment.Words;

/// <summary>A trained aligner on disk.</summary>
internal static class AlignerFile
{
    // The numbers mean what they do only under today's cuts and jumps: a change to those needs a new version.
    private static readonly ModelFormat Format = new("aligner", 1, "lexloom align words --save-model");

    public static void Write(WordAligner aligner, Stream stream) =>
        Format.Write(stream, writer => WriteParts(aligner, writer));

    public static WordAligner Read(Stream stream) => Format.Read(stream, "the model", ReadParts);

    public static WordAligner Read(string path) => Format.Read(path, ReadParts);

    /// <summary>The aligner alone: not packed, and with no signature or version.</summary>
    public static void WriteParts(WordAligner aligner, BinaryWriter writer)
    {
        var model = aligner.Model;
        aligner.Splitting.Write(writer);
        foreach (var keys in model.SourceKeys.Concat(model.TargetKeys))
        {
            keys.Write(writer);
        }

        foreach (var lexicon in model.Lexicons)
        {
            lexicon.Links.Write(writer);
            writer.WriteArray(lexicon.SourceScales);
            writer.WriteArray(lexicon.TargetScales);
        }

        foreach (var jumps in (JumpModel[])[model.SourceJumps, model.TargetJumps])
        {
            writer.WriteArray(jumps.Into);
            writer.WriteArray(jumps.OutOf);
        }
    }

    public static WordAligner ReadParts(BinaryReader reader) => new(
        WordSplitting.Read(reader),
        new(
            Array.ConvertAll(Cut.All, _ => Vocabulary.Read(reader)),
            Array.ConvertAll(Cut.All, _ => Vocabulary.Read(reader)),
            Array.ConvertAll(Cut.All, _ =>
                new CutLexicon(SparseMatrix.Read(reader), reader.ReadArray<float>(), reader.ReadArray<float>())),
            new(reader.ReadArray<float>(), reader.ReadArray<float>()),
            new(reader.ReadArray<float>(), reader.ReadArray<float>())));
}
