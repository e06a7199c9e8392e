namespace Lexloom.Alignment.Sentences;

/// <summary>The translations that some words call for, indexed for scanning the other side.</summary>
internal sealed class WantedWords(WordTable table)
{
    // Keeps a match in a sentence of one or two tokens from counting too much.
    private const float ExtraTokens = 2;

    // For each word of the other side, a chain of wishes. Wish 0 has no odds, and ends every chain.
    private readonly int[] chains = new int[table.OtherWordCount];
    private readonly List<Wish> wishes = [default];
    private double nothingFound;

    public void Load(ReadOnlySpan<int> words)
    {
        foreach (var wish in wishes.Skip(1))
        {
            chains[wish.Translation] = 0;
        }

        wishes.RemoveRange(1, wishes.Count - 1);
        nothingFound = 0;
        for (var position = 0; position < words.Length; position++)
        {
            nothingFound += table.LogMissing(words[position]);
            foreach (var (translation, odds) in table[words[position]])
            {
                wishes.Add(new(position, translation, odds, chains[translation]));
                chains[translation] = wishes.Count - 1;
            }
        }
    }

    public Wish First(int translation) => wishes[chains[translation]];

    public Wish After(Wish wish) => wishes[wish.Next];

    /// <summary>
    /// The log likelihood ratio of the odds that were found for each word in a run of so many tokens.
    /// </summary>
    public double Score(ReadOnlySpan<float> found, int tokens)
    {
        // One logarithm for the whole product, unless it is about to overflow.
        var (score, product, share) = (nothingFound, 1.0, 1 / (tokens + ExtraTokens));
        foreach (var odds in found)
        {
            product *= 1 + odds * share;
            if (product > 1e250)
            {
                (score, product) = (score + Math.Log(product), 1);
            }
        }

        return score + Math.Log(product);
    }

    /// <summary>The word at a position would be explained by a translation.</summary>
    public readonly record struct Wish(int Position, int Translation, float Odds, int Next);
}
