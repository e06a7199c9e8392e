using System.Text;
using Lexloom.Text;

namespace Lexloom.Spelling;

/// <summary>Words as code points, so that a letter outside the basic plane is never cut in two.</summary>
internal static class Letters
{
    /// <summary>The missing side of an insertion or a deletion.</summary>
    public const int None = -1;

    /// <summary>What stands before and after a word: the first number that is no code point.</summary>
    public const int Edge = 0x110000;

    /// <summary>Longer strings are not words, and the probabilities of their edits would underflow.</summary>
    public const int LongestWord = 80;

    /// <summary>The spelling under which a word is learned and looked up.</summary>
    public static string Key(string word) => Folding.Case(word.Trim());

    public static int[] Of(string word)
    {
        var letters = new int[word.Length];
        var count = Of(word, letters).Length;
        return count == letters.Length ? letters : letters[..count];
    }

    /// <param name="room">At least as long as the word.</param>
    public static Span<int> Of(string word, Span<int> room)
    {
        var count = 0;
        foreach (var letter in word.EnumerateRunes())
        {
            room[count++] = letter.Value;
        }

        return room[..count];
    }

    public static (int[] Source, int[] Target) Of(WordPair pair) => (Of(Key(pair.Source)), Of(Key(pair.Target)));

    public static string[] Words(string term) => term.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether the key is neither empty nor too long.</summary>
    public static bool IsWord(string key) => key.Length is > 0 and <= LongestWord;

    /// <summary>The letters as text, without <see cref="None"/> and <see cref="Edge"/>.</summary>
    public static string Text(IEnumerable<int> letters)
    {
        var text = new StringBuilder();
        Span<char> units = stackalloc char[2];
        foreach (var letter in letters)
        {
            if (Rune.TryCreate(letter, out var rune))
            {
                text.Append(units[..rune.EncodeToUtf16(units)]);
            }
        }

        return text.ToString();
    }

    /// <summary>The letter without its accents.</summary>
    public static int Bare(int letter) =>
        letter is >= 0x80 and < Edge && Of(Folding.CaseAndAccents(char.ConvertFromUtf32(letter))) is [var bare]
            ? bare
            : letter;

    public static bool StartsWithCapital(string word) =>
        Rune.DecodeFromUtf16(word, out var first, out _) is System.Buffers.OperationStatus.Done && Rune.IsUpper(first);
}
