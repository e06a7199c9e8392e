using System.Runtime.InteropServices;

namespace Lexloom.Spelling;

/// <summary>The words of a target language, indexed for search. It may be shared between threads.</summary>
public sealed class TargetLexicon
{
    private const int ShortestPart = 3;
    private const int LetterOrder = 6;
    private const float LetterDiscount = 0.85f;

    private readonly string[] keys;
    private readonly Listing[] listings;
    private readonly double leastCount;
    private readonly Lazy<NGramModel> letterModel;
    private readonly Lazy<int[]> alphabetPlaces;

    /// <summary>Indexes a plain list of words.</summary>
    public TargetLexicon(IEnumerable<string> words)
        : this(words.Select(word => (word, 0.0)))
    {
    }

    /// <summary>Indexes words with their frequencies, on any scale. 0 stands for rare or not known.</summary>
    public TargetLexicon(IEnumerable<(string Word, double Count)> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        var byKey = new Dictionary<string, Listing>(words.TryGetNonEnumeratedCount(out var size) ? size : 0);
        foreach (var (word, count) in words)
        {
            if (!double.IsFinite(count) || count < 0)
            {
                throw new ArgumentException($"The count of '{word}' is not a number of 0 or more.", nameof(words));
            }

            if (Letters.Key(word) is var key && Letters.IsWord(key))
            {
                CollectionsMarshal.GetValueRefOrAddDefault(byKey, key, out _).Add(word.Trim(), count);
            }
        }

        (keys, listings) = ([.. byKey.Keys], [.. byKey.Values]);
        keys.AsSpan().Sort(listings.AsSpan(), string.CompareOrdinal);
        Trie = new(keys);
        leastCount = listings.Select(listing => listing.Count).Where(count => count > 0).DefaultIfEmpty(1).Min();
        letterModel = new(LearnLetters);
        Alphabet = [.. Enumerable.Range(1, Trie.NodeCount - 1).Select(Trie.Letter).Distinct().Order()];
        alphabetPlaces = new(() =>
            [.. Enumerable.Range(0, Trie.NodeCount).Select(node => Array.BinarySearch(Alphabet, Trie.Letter(node)))]);
    }

    /// <summary>How many words it holds, those that differ only in capitals counted once.</summary>
    public int Count => keys.Length;

    internal Trie Trie { get; }

    /// <summary>What the language's words look like, to judge those that the list lacks.</summary>
    internal NGramModel LetterModel => letterModel.Value;

    /// <summary>Every letter of the list, in order.</summary>
    internal int[] Alphabet { get; }

    /// <summary>For each node of the trie, its letter's place in the <see cref="Alphabet"/>.</summary>
    internal int[] AlphabetPlaces => alphabetPlaces.Value;

    internal bool Holds(string key) => Trie.Find(Letters.Of(key)) != Trie.Missing;

    internal string Key(int word) => keys[word];

    /// <summary>
    /// The log of the word's count, in units of the list's least count so that the scale is no matter.
    /// </summary>
    internal double Commonness(int word) =>
        Math.Log(listings[word].Count + leastCount) - Math.Log(leastCount);

    /// <summary>
    /// The word as the list writes it. Where it has both <c>Essen</c> and <c>essen</c>, the one asked for.
    /// </summary>
    internal string Form(int word, bool capital)
    {
        var (_, commonest, _, other) = listings[word];
        return other is not null && Letters.StartsWithCapital(other) == capital
            && Letters.StartsWithCapital(commonest) != capital
            ? other
            : commonest;
    }

    /// <summary>The second of two listed words that make up this one, with at most one letter between them.</summary>
    internal int LastPart(ReadOnlySpan<int> word)
    {
        var (node, followsWord) = (Trie.Root, false);
        for (var cut = 1; cut <= word.Length - ShortestPart && (node != Trie.Missing || followsWord); cut++)
        {
            node = Trie.Child(node, word[cut - 1]);
            var endsWord = cut >= ShortestPart && Trie.Word(node) != Trie.Missing;
            if ((endsWord || followsWord) && Trie.Find(word[cut..]) is not Trie.Missing and var last)
            {
                return last;
            }

            followsWord = endsWord;
        }

        return Trie.Missing;
    }

    // Each edge of the trie counts once, so a stem does not weigh more for having many endings.
    private NGramModel LearnLetters()
    {
        var counts = new NGramModel.Counts(LetterOrder);
        var states = new int[Trie.NodeCount];
        states[Trie.Root] = NGramModel.Start;
        for (var node = 0; node < states.Length; node++)
        {
            for (var (child, end) = Trie.Children(node); child < end; child++)
            {
                states[child] = counts.Add(states[node], Trie.Letter(child));
            }

            if (Trie.Word(node) != Trie.Missing)
            {
                counts.Add(states[node], Letters.Edge);
            }
        }

        return counts.Smooth(LetterDiscount);
    }

    /// <summary>The lines of the list that differ only in capitals.</summary>
    /// <param name="Other">A form that has a first capital if the commonest has none, or the other way round.</param>
    private record struct Listing(double Count, string Commonest, double CommonestCount, string? Other)
    {
        public void Add(string form, double count)
        {
            Count = Math.Min(Count + count, double.MaxValue / 2);
            if (Commonest is null || count > CommonestCount)
            {
                (form, Commonest, CommonestCount) = (Commonest!, form, count);
            }

            if (form is not null && Letters.StartsWithCapital(form) != Letters.StartsWithCapital(Commonest))
            {
                Other = form;
            }
        }
    }
}
