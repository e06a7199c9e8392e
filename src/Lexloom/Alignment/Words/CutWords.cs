using Lexloom.Statistics;
using Lexloom.Text;

namespace Lexloom.Alignment.Words;

/// <summary>The words of one side of a text as a model sees them under one <see cref="Cut"/>.</summary>
internal sealed class CutWords
{
    private CutWords(Vocabulary keys, int[] keyOfWord)
    {
        Keys = keys;
        KeyOfWord = keyOfWord;
        WordsOfKey = new(keyOfWord, keys.Count);
    }

    /// <summary>What is left of the words that the model was trained on. Key 0 stands for any other word.</summary>
    public Vocabulary Keys { get; }

    public int[] KeyOfWord { get; }

    public Groups WordsOfKey { get; }

    /// <summary>Cuts the words of a training text.</summary>
    /// <param name="keys">Those of the text before it, which are added to; null if there was none.</param>
    public static CutWords Learn(Vocabulary words, Cut cut, Vocabulary? keys = null)
    {
        keys ??= new();
        keys.Add("");
        return new(keys, [.. words.Words.Select(word => keys.Add(cut.Of(word)))]);
    }

    /// <summary>Cuts the words of a new text, and finds them among a model's keys.</summary>
    public static CutWords Find(Vocabulary words, Cut cut, Vocabulary keys) =>
        new(keys, [.. words.Words.Select(word => Math.Max(keys.Find(cut.Of(word)), 0))]);
}
