using System.Globalization;
using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace Lexloom.Text;

/// <summary>Splits text that has no spaces into the likeliest sequence of listed words.</summary>
internal sealed class WordSegmenter
{
    // Costs are tenths of a bit. That of the rarest listed word is about 250.
    private const int UnknownLetter = 300;
    private const int UnknownWord = 400;
    private const int UnknownWordLetter = 70;
    private const int LongestUnknownWord = 24;

    // Two katakana match the middle of some other loan word by chance.
    private const int ShortestLoanWord = 3;

    private const int OnlyAPrefix = -1;

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> costs =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <param name="list">
    /// In gzip, on each line: a word, a tab, and minus ten times the binary logarithm of its probability.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WordSegmenter(Stream list)
    {
        using var reader = new StreamReader(new GZipStream(list, CompressionMode.Decompress));
        var text = reader.ReadToEnd().AsSpan().TrimEnd();
        costs.Dictionary.EnsureCapacity(text.Count('\n') * 3 / 2);
        foreach (var range in text.Split('\n'))
        {
            var line = text[range];
            var word = line[..line.IndexOf('\t')];
            costs[word] = int.Parse(line[(word.Length + 1)..], CultureInfo.InvariantCulture);
            while (word.Length > 1 && costs.TryAdd(word[..^1], OnlyAPrefix))
            {
                word = word[..^1];
            }
        }
    }

    /// <summary>Roughly how often a word occurs in a million words of general text. 0 if it is not listed.</summary>
    public double PerMillion(ReadOnlySpan<char> word) =>
        costs.TryGetValue(word, out var cost) && cost != OnlyAPrefix ? 1e6 * Math.Pow(2, -cost / 10.0) : 0;

    /// <summary>Appends the words of the unspaced letters that begin at <paramref name="start"/>.</summary>
    /// <returns>Where those letters end.</returns>
    public int Split(ReadOnlySpan<char> text, int start, List<Token> tokens)
    {
        var end = start + 1;
        while (end < text.Length && (Scripts.IsUnspacedLetter(text[end]) || Scripts.IsCombining(text[end])))
        {
            end++;
        }

        var run = text[start..end];
        var lengths = run.Length <= 256 ? stackalloc int[run.Length] : new int[run.Length];
        FindBestWords(run, lengths);
        for (var at = 0; at < run.Length; at += lengths[at])
        {
            tokens.Add(new(start + at, lengths[at], TokenKind.Word));
        }

        return end;
    }

    /// <summary>Whether no word can end before this letter: a vowel sign, a long mark or a small kana.</summary>
    private static bool IsBound(ReadOnlySpan<char> run, int index) => index < run.Length
        && (Scripts.IsCombining(run[index]) || run[index] is 'ะ' or 'า' or 'ำ' or 'ๅ' or '々'
            || run[index - 1] is >= 'เ' and <= 'ไ'
            || (run[index] is >= 'ァ' and <= 'ー' && "ーァィゥェォャュョッン".Contains(run[index])));

    /// <summary>
    /// Viterbi, from the end: for each letter, the length of the first word of the best split from there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBestWords(ReadOnlySpan<char> run, Span<int> lengths)
    {
        var totals = run.Length <= 256 ? stackalloc int[run.Length + 1] : new int[run.Length + 1];
        for (var start = run.Length - 1; start >= 0; start--)
        {
            var script = Scripts.Of(run[start]);
            var (best, mayBeListed, isOneScript) = (int.MaxValue, true, true);
            for (var end = start + 1; end <= run.Length; end++)
            {
                var (length, cost) = (end - start, OnlyAPrefix);
                mayBeListed = mayBeListed && costs.TryGetValue(run[start..end], out cost);
                isOneScript &= Scripts.Of(run[end - 1]) == script;

                // A Chinese character can be a word. In an alphabet, what is not listed is a longer name or loan word.
                var mayBeUnknown = isOneScript && script is Script.Katakana or Script.Thai
                    && length <= LongestUnknownWord;
                if (!mayBeListed && !mayBeUnknown && best < int.MaxValue)
                {
                    break;
                }

                if (IsBound(run, end))
                {
                    continue;
                }

                var isListed = mayBeListed && cost != OnlyAPrefix
                    && !(script == Script.Katakana && length < ShortestLoanWord);
                var total = totals[end] + (isListed ? cost
                    : script == Script.Katakana ? UnknownWord
                    : script == Script.Thai ? UnknownWord + (UnknownWordLetter * length)
                    : (UnknownLetter * length) + length - 1);
                if (total <= best)
                {
                    (best, lengths[start]) = (total, length);
                }
            }

            totals[start] = best;
        }
    }
}
