using Lexloom.Steps;
using Lexloom.Storage;

namespace Lexloom.Corpora;

/// <summary>The pairs of a large text on disk, in blocks that can each be held in memory.</summary>
internal sealed class StoredPairs
{
    private const string Text = "text";

    // Blocks start small and grow, so that a modest text can be shared out too.
    private const int SmallestBlocksInCapacity = 32;
    private const int LargestBlocksInCapacity = 2;
    private const int BlocksOfEachSize = 4;

    private static readonly Part Contents = new("contents");

    private readonly WorkFolder folder;

    // The number of each block's first pair, then the number of pairs.
    private readonly int[] starts;

    public StoredPairs(WorkFolder folder)
    {
        this.folder = folder;
        (SourceLanguage, TargetLanguages, Capacity, TotalBulk, starts) = folder.Get(Contents, reader => (
            reader.ReadString(), reader.ReadString().Split('\n'), reader.ReadInt64(), reader.ReadInt64(),
            reader.ReadArray<int>()));
    }

    public string SourceLanguage { get; }

    public IReadOnlyList<string> TargetLanguages { get; }

    /// <summary>The <see cref="Bulk"/> that is worked on in one piece.</summary>
    public long Capacity { get; }

    public long TotalBulk { get; }

    public int BlockCount => starts.Length - 1;

    public int PairCount => starts[^1];

    public static void Store(PairStream pairs, long capacity, PutPart put)
    {
        var (block, starts) = (new List<PairIn>(), new List<int> { 0 });
        var (total, stored) = (0L, 0L);
        foreach (var pair in pairs.Read())
        {
            block.Add(pair);
            total += Bulk.Of(pair.Pair);
            if (total - stored >= BulkOfBlock(starts.Count - 1, capacity))
            {
                PutBlock();
            }
        }

        if (block.Count > 0 || starts.Count == 1)
        {
            PutBlock();
        }

        put(Contents, writer =>
        {
            writer.Write(pairs.SourceLanguage);
            writer.Write(string.Join('\n', pairs.TargetLanguages));
            writer.Write(capacity);
            writer.Write(total);
            writer.WriteArray([.. starts]);
        });

        void PutBlock()
        {
            put(new(Text, starts.Count - 1), writer => Write(block, writer));
            starts.Add(int.MaxValue - starts[^1] > block.Count ? starts[^1] + block.Count
                : throw new InputException(block[0].Pair.Place, "A run takes two billion pairs at most.",
                    "Split the input."));
            block.Clear();
            stored = total;
        }
    }

    /// <summary>The number, in the whole text, of a block's first pair.</summary>
    public int Start(int block) => starts[block];

    /// <param name="isWanted">Is asked of each pair in turn, by its number in the whole text. Null for all.</param>
    public List<PairIn> Read(int block, Func<int, bool>? isWanted = null) => folder.Get(new(Text, block), reader =>
    {
        var (pairs, path) = (new List<PairIn>(), (string?)null);
        for (var number = starts[block]; number < starts[block + 1]; number++)
        {
            path = reader.ReadBoolean() ? ReadOptional(reader) : path;
            var (language, line, id) = (reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt(), ReadOptional(reader));
            if (isWanted?.Invoke(number) ?? true)
            {
                pairs.Add(new(new(reader.ReadString(), reader.ReadString()) { Place = new(path!, line) { Id = id } },
                    language));
            }
            else
            {
                SkipString(reader);
                SkipString(reader);
            }
        }

        return pairs;
    });

    private static long BulkOfBlock(int block, long capacity) => Math.Min(
        capacity / SmallestBlocksInCapacity * (1 + block / BlocksOfEachSize), capacity / LargestBlocksInCapacity);

    private static void Write(List<PairIn> block, BinaryWriter writer)
    {
        string? path = null;
        foreach (var (pair, language) in block)
        {
            writer.Write(pair.Place.Path != path);
            if (pair.Place.Path != path)
            {
                WriteOptional(writer, path = pair.Place.Path);
            }

            writer.Write7BitEncodedInt(language);
            writer.Write7BitEncodedInt(pair.Place.Line);
            WriteOptional(writer, pair.Place.Id);
            writer.Write(pair.Source);
            writer.Write(pair.Target);
        }
    }

    private static void WriteOptional(BinaryWriter writer, string? text)
    {
        writer.Write(text is not null);
        if (text is not null)
        {
            writer.Write(text);
        }
    }

    private static string? ReadOptional(BinaryReader reader) => reader.ReadBoolean() ? reader.ReadString() : null;

    private static void SkipString(BinaryReader reader) =>
        reader.BaseStream.Seek(reader.Read7BitEncodedInt(), SeekOrigin.Current);
}
