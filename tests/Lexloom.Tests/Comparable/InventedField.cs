namespace Lexloom.Tests.Comparable;

/// <summary>Two languages with no letter in common, whose words keep the same company in unrelated texts.</summary>
internal static class InventedField
{
    public const int Words = 200;

    /// <summary>The words from here on are not in the dictionary.</summary>
    public const int Known = 170;

    private const int Friends = 4;

    private static readonly int[][] Followers = MakeFollowers();

    public static string SourceText { get; } = Text(Source, seed: 1);

    public static string TargetText { get; } = Text(Target, seed: 2);

    public static IEnumerable<int> Unknown => Enumerable.Range(Known, Words - Known);

    public static string Source(int word) => Spell(word, "bdgklm", 'a');

    public static string Target(int word) => Spell(((7 * word) + 3) % Words, "prstvz", 'o');

    public static int FollowerOf(int word) => Followers[word][0];

    public static string Dictionary(bool isReversed = false) => string.Concat(Enumerable.Range(0, Known)
        .Select(word => isReversed ? $"{Target(word)}\t{Source(word)}\n" : $"{Source(word)}\t{Target(word)}\n"));

    private static string Spell(int word, string consonants, char vowel) =>
        $"{consonants[word % 6]}{vowel}{consonants[word / 6 % 6]}{vowel}{consonants[word / 36]}{vowel}";

    private static int[][] MakeFollowers()
    {
        // Each word follows as many as it leads, so that all are about equally common.
        var random = new Random(0);
        var orders = Enumerable.Range(0, Friends)
            .Select(_ => Enumerable.Range(0, Words).OrderBy(_ => random.Next()).ToArray()).ToArray();
        return [.. Enumerable.Range(0, Words).Select(word => Array.ConvertAll(orders, order => order[word]))];
    }

    private static string Text(Func<int, string> spell, int seed)
    {
        var random = new Random(seed);
        return string.Concat(Enumerable.Range(0, 1500).Select(_ =>
        {
            var word = random.Next(Words);
            return string.Join(' ', Enumerable.Range(0, 8)
                .Select(_ => spell(word = Followers[word][random.Next(Friends)])))
                + ".\n\n";
        }));
    }
}
