using Lexloom.Storage;
using Lexloom.Text;

namespace Lexloom.Alignment.Words;

/// <summary>A trained aligner on disk.</summary>
internal static class AlignerFile
{
    // The numbers mean what they do only under today's cuts and jumps: a change to those needs a new version.
    private static readonly ModelFormat Format = new("aligner", 1, "lexloom align words --save-model");

    public static void Write(WordAligner aligner, Stream stream) => Format.Write(stream, writer =>
    {
        var (splitting, model) = (aligner.Splitting, aligner.Model);
        writer.Write(splitting.SourceLanguage);
        writer.Write(splitting.TargetLanguage);
        writer.Write(splitting.IsTokenized);
        foreach (var keys in model.SourceKeys.Concat(model.TargetKeys))
        {
            WriteKeys(writer, keys);
        }

        foreach (var lexicon in model.Lexicons)
        {
            writer.WriteArray(lexicon.Links.RowStarts);
            writer.WriteArray(lexicon.Links.Columns[..lexicon.Links.Size]);
            writer.WriteArray(lexicon.Links.Values[..lexicon.Links.Size]);
            writer.WriteArray(lexicon.SourceScales);
            writer.WriteArray(lexicon.TargetScales);
        }

        foreach (var jumps in (JumpModel[])[model.SourceJumps, model.TargetJumps])
        {
            writer.WriteArray(jumps.Into);
            writer.WriteArray(jumps.OutOf);
        }
    });

    public static WordAligner Read(Stream stream, string name) => Format.Read(stream, name, ReadParts);

    public static WordAligner Read(string path) => Format.Read(path, ReadParts);

    private static WordAligner ReadParts(BinaryReader reader) => new(
        new(reader.ReadString(), reader.ReadString(), reader.ReadBoolean()),
        new(
            Array.ConvertAll(Cut.All, _ => ReadKeys(reader)),
            Array.ConvertAll(Cut.All, _ => ReadKeys(reader)),
            Array.ConvertAll(Cut.All, _ => new CutLexicon(
                new(reader.ReadArray<int>(), reader.ReadArray<int>(), reader.ReadArray<float>()),
                reader.ReadArray<float>(), reader.ReadArray<float>())),
            new(reader.ReadArray<float>(), reader.ReadArray<float>()),
            new(reader.ReadArray<float>(), reader.ReadArray<float>())));

    // A cut can fall inside a surrogate pair, which UTF-8 could not hold.
    private static void WriteKeys(BinaryWriter writer, Vocabulary keys)
    {
        writer.Write(keys.Count);
        foreach (var key in keys.Words)
        {
            writer.WriteArray(key.ToCharArray());
        }
    }

    private static Vocabulary ReadKeys(BinaryReader reader)
    {
        var keys = new Vocabulary();
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            keys.Add(reader.ReadArray<char>());
        }

        return keys;
    }
}
