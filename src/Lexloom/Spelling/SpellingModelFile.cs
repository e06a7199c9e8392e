using Lexloom.Spelling.Contexts;
using Lexloom.Spelling.Transducers;
using Lexloom.Storage;

namespace Lexloom.Spelling;

/// <summary>
/// A model on disk: its aligned pairs and its learned weights. What is only counted is counted again.
/// </summary>
internal static class SpellingModelFile
{
    private static readonly ModelFormat Format = new("spelling", version: 1, "lexloom cognates --save-model");

    public static void Write(SpellingModel model, Stream stream) => Format.Write(stream, writer =>
    {
        writer.Write((byte)model.Method);
        writer.Write(model.IsSelfTrained);
        writer.Write(model.Pairs.Length);
        foreach (var (pair, edits) in model.Pairs)
        {
            writer.Write(pair.Source);
            writer.Write(pair.Target);
            writer.WriteArray(edits.SelectMany(edit => new[] { (int)edit.Symbol, edit.Letter }).ToArray());
        }

        model.Aligner.Write(writer);
        model.Translator.Write(writer);
    });

    public static SpellingModel Read(string path) => Format.Read(path, ReadParts);

    public static SpellingModel Read(Stream stream) => Format.Read(stream, "spelling model", ReadParts);

    private static SpellingModel ReadParts(BinaryReader reader)
    {
        var (method, isSelfTrained) = ((SpellingMethod)reader.ReadByte(), reader.ReadBoolean());
        AlignedPair[] pairs = [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => new AlignedPair(
            new(reader.ReadString(), reader.ReadString()),
            [.. reader.ReadArray<int>().Chunk(2).Select(edit => new Edit(edit[0], edit[^1]))]))];
        var aligner = Transducer.Read(reader);
        ITranslator translator = method == SpellingMethod.Context
            ? ContextTranslator.Read(reader, pairs)
            : TransducerTranslator.Read(reader);
        return new(method, pairs, aligner, translator) { IsSelfTrained = isSelfTrained };
    }
}
