using Lexloom.Spelling;

namespace Lexloom.Tests.Spelling;

/// <summary>
/// A made-up language, and a dialect of it: k is ch at the start only, u is ue, and a last n is lost.
/// </summary>
internal static class Dialect
{
    public static string[] Words { get; } = Invent(1500);

    public static TargetLexicon Lexicon { get; } = new(Words);

    public static WordPair[] Training { get; } = PairsOf(Words[..200]);

    public static WordPair[] Unseen { get; } = PairsOf(Words[200..300]);

    public static SpellingModel Model { get; } = SpellingModel.Train(Training, Lexicon);

    public static string Cyrillic(string word) =>
        string.Concat(word.Select(letter => "абцдефгхийклмнопчрстувшжыз"[letter - 'a']));

    private static WordPair[] PairsOf(string[] words) => Array.ConvertAll(words, word =>
        new WordPair((word is ['k', .. var rest] ? "ch" + rest : word).Replace("u", "ue").TrimEnd('n'), word));

    private static string[] Invent(int count)
    {
        var random = new Random(7);
        return [.. Enumerable.Range(0, 2 * count).Select(_ => string.Concat(Enumerable.Range(0, random.Next(2, 5))
            .Select(_ => $"{"kkbdlmrst"[random.Next(9)]}{"aiou"[random.Next(4)]}"))
            + (random.Next(3) == 0 ? "ten" : "s"))
            .Distinct().Take(count)];
    }
}
