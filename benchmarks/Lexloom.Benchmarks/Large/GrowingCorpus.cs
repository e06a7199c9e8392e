using System.Text;
using System.Text.RegularExpressions;

namespace Lexloom.Benchmarks.Large;

/// <summary>Makes a corpus of any size from a real one, with new words coming for as long as it goes on.</summary>
/// <remarks>
/// The real pairs come first, as they are. Each further pair is a real one in which each side has two invented words,
/// at like places. Those are drawn by Zipf's law from an endless list, where each has one translation.
/// </remarks>
internal static partial class GrowingCorpus
{
    private const int InventedInPair = 2;

    // The chance of a word's rank being above r is r to the minus this. So the vocabulary grows nearly with the text.
    private const double Tail = 0.15;

    /// <returns>How many different words the source side has.</returns>
    public static int Write(string path, IReadOnlyList<string[]> real, int pairs)
    {
        var (random, words) = (new Random(1), new HashSet<string>());
        using var writer = new StreamWriter(path);
        for (var number = 0; number < pairs; number++)
        {
            var row = real[number % real.Count];
            List<string> source = [.. row[0].Split(' ')], target = [.. row[1].Split(' ')];
            for (var left = number < real.Count ? 0 : InventedInPair; left > 0; left--)
            {
                var (rank, place) = (Rank(random), random.NextDouble());
                source.Insert((int)(place * (source.Count + 1)), Word(rank, "bdfgklmnprstvz", "aeiou"));
                target.Insert((int)(place * (target.Count + 1)), Word(rank, "tzvbrcljdmhnfp", "uoaei"));
            }

            var text = string.Join(' ', source);
            words.UnionWith(Letters().Matches(text).Select(word => word.Value.ToLowerInvariant()));
            writer.Write($"{text}\t{string.Join(' ', target)}\n");
        }

        return words.Count;
    }

    private static ulong Rank(Random random) =>
        ulong.CreateSaturating(100 * Math.Pow(1 - random.NextDouble(), -1 / Tail));

    // The multiplier scatters neighbouring ranks, so that they do not look like forms of one word.
    private static string Word(ulong rank, string consonants, string vowels)
    {
        var (word, rest) = (new StringBuilder(), rank * 0x9E3779B97F4A7C15 >> 16);
        for (var syllable = 0; syllable < 4; syllable++)
        {
            word.Append(consonants[(int)(rest % 14)]).Append(vowels[(int)(rest / 14 % 5)]);
            rest /= 70;
        }

        return word.ToString();
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();
}
