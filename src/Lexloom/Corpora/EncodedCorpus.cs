using Lexloom.Storage;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>Word ids of one language, end to end: every pass over a corpus scans them in order.</summary>
/// <param name="ids">Taken over, not copied.</param>
/// <param name="starts">Where each segment begins, then <c>ids.Length</c>, so the last needs no special case.</param>
internal sealed class EncodedCorpus(Vocabulary vocabulary, int[] ids, int[] starts)
{
    public Vocabulary Vocabulary => vocabulary;

    /// <summary>The id at each position. A position is a token's index in the whole corpus.</summary>
    public ReadOnlySpan<int> Ids => ids;

    public int SegmentCount => starts.Length - 1;

    public ReadOnlySpan<int> this[int segment] => ids.AsSpan(starts[segment]..starts[segment + 1]);

    /// <summary>The word at a position.</summary>
    public string WordAt(int position) => vocabulary[ids[position]];

    /// <summary>The position of a segment's first token. The segment ends where the next one starts.</summary>
    public int Start(int segment) => starts[segment];

    /// <summary>The same segments with other ids at each position, such as those of lemmas.</summary>
    public EncodedCorpus With(Vocabulary otherVocabulary, int[] otherIds) => new(otherVocabulary, otherIds, starts);

    /// <summary>The same segments with each word replaced by a key, which is worked out once a word.</summary>
    public EncodedCorpus Map(Func<string, string> keyOf)
    {
        var keys = new Vocabulary();
        var keyIds = vocabulary.Words.Select(word => keys.Add(keyOf(word))).ToArray();
        var mapped = new int[ids.Length];
        for (var position = 0; position < ids.Length; position++)
        {
            mapped[position] = keyIds[ids[position]];
        }

        return With(keys, mapped);
    }

    /// <summary>How often each id occurs.</summary>
    public int[] Frequencies()
    {
        var counts = new int[vocabulary.Count];
        foreach (var id in ids)
        {
            counts[id]++;
        }

        return counts;
    }

    public void Write(BinaryWriter writer)
    {
        vocabulary.Write(writer);
        writer.WriteArray(ids);
        writer.WriteArray(starts);
    }

    public static EncodedCorpus Read(BinaryReader reader) =>
        new(Vocabulary.Read(reader), reader.ReadArray<int>(), reader.ReadArray<int>());
}
