using System.Runtime.CompilerServices;
using Lexloom.Storage;

namespace Lexloom.Text;

/// <summary>Numbers strings from 0 in the order first seen, so that later stages work on integers.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> ids =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<string> words = [];

    public int Count => words.Count;

    public IReadOnlyList<string> Words => words;

    public string this[int id] => words[id];

    /// <summary>The word's id. Allocates only for a new word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(ReadOnlySpan<char> word)
    {
        if (ids.TryGetValue(word, out var id))
        {
            return id;
        }

        var text = word.ToString();
        ids.Dictionary.Add(text, words.Count);
        words.Add(text);
        return words.Count - 1;
    }

    /// <summary>The word's id, or −1 if it was never added.</summary>
    public int Find(ReadOnlySpan<char> word) => ids.TryGetValue(word, out var id) ? id : -1;

    // As UTF-16, because a word that was cut short can end inside a surrogate pair, which UTF-8 could not hold.
    public void Write(BinaryWriter writer)
    {
        writer.Write(Count);
        words.ForEach(word => writer.WriteArray(word.ToCharArray()));
    }

    public static Vocabulary Read(BinaryReader reader)
    {
        var vocabulary = new Vocabulary();
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            vocabulary.Add(reader.ReadArray<char>());
        }

        return vocabulary;
    }
}
