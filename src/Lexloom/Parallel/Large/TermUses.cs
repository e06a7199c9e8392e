using Lexloom.Corpora;
using Lexloom.Storage;

namespace Lexloom.Parallel.Large;

/// <summary>How often a term is used, and a sample of the sources that use it: those with the lowest hashes.</summary>
/// <remarks>
/// Such samples of two blocks merge into just the sample that both together would give: each is a bottom-k sketch.
/// The samples of different terms also share their sources wherever they can, which saves room.
/// </remarks>
/// <param name="Lowest">In rising order. Beyond the size of the sample there is one more, if there is any.</param>
internal readonly record struct TermUses(int Frequency, ulong[] Lowest)
{
    public static TermUses None => new(0, []);

    public static TermUses Of(List<Phrase> uses, ulong[] hashOfSegment, int size) =>
        new(uses.Count, LowestOf([.. uses.Select(use => hashOfSegment[use.Segment])], size));

    public static TermUses Read(BinaryReader reader) => new(reader.ReadInt32(), reader.ReadArray<ulong>());

    public void Write(BinaryWriter writer)
    {
        writer.Write(Frequency);
        writer.WriteArray(Lowest);
    }

    public TermUses Plus(TermUses other, int size) => new(int.CreateSaturating((long)Frequency + other.Frequency),
        other.Lowest is [] || other.Lowest[0] >= Bar(size) ? Lowest : LowestOf([.. Lowest, .. other.Lowest], size));

    /// <summary>The sample is the sources whose hashes are below this.</summary>
    public ulong Bar(int size) => Lowest.Length > size ? Lowest[size] : ulong.MaxValue;

    private static ulong[] LowestOf(ulong[] hashes, int size)
    {
        Array.Sort(hashes);
        return [.. hashes.Distinct().Take(size + 1)];
    }
}
