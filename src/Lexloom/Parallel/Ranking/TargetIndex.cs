using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Statistics;
using Lexloom.Terms;

namespace Lexloom.Parallel.Ranking;

/// <summary>
/// Where the words and phrases of the target side occur, in any inflection. May be used from several threads.
/// </summary>
internal sealed class TargetIndex
{
    private readonly int[] segmentAt;
    private readonly int[] wordAt;
    private readonly (int Preposition, float Strength)[] ties;
    private readonly Groups positionsOfWord;
    private readonly ConcurrentDictionary<Search, Phrase[]> found = [];

    public TargetIndex(TaggedCorpus target)
    {
        Words = TermWords.Of(target);
        (segmentAt, wordAt) = (new int[target.Tags.Length], new int[target.Tags.Length]);
        for (var segment = 0; segment < target.Folded.SegmentCount; segment++)
        {
            for (var position = target.Folded.Start(segment); position < target.Folded.Start(segment + 1); position++)
            {
                (segmentAt[position], wordAt[position]) = (segment, Words.LoneBaseAt(position));
            }
        }

        positionsOfWord = new(wordAt, WordCount);
        ties = FindTies();
    }

    public TermWords Words { get; }

    public int WordCount => Words.Bases.Count;

    /// <summary>The base word at each position.</summary>
    public ReadOnlySpan<int> WordAt => wordAt;

    public int Frequency(int word) => positionsOfWord[word].Length;

    /// <summary>
    /// Near 1 if the word at a position follows a preposition that it hardly ever goes without; else near 0.
    /// </summary>
    public float Tie(int position)
    {
        var (preposition, strength) = ties[wordAt[position]];
        return !Words.Breaks[position] && preposition == wordAt[position - 1] ? strength : 0;
    }

    /// <summary>Every phrase that has the same length and key as this one, in corpus order.</summary>
    public Phrase[] Like(Phrase example)
    {
        // Prepositions and articles may differ between phrases of one key, so they cannot lead to them.
        var rarest = Enumerable.Range(example.Start, example.Length)
            .MinBy(position => (!Words.IsContent(position), Frequency(wordAt[position])));
        return found.GetOrAdd(new(Words.KeyOf(example), example.Length, wordAt[rarest], rarest - example.Start), Find);
    }

    /// <summary>A place that has a word which is its own base, if there is one.</summary>
    public Phrase? PlaceOf(string word)
    {
        foreach (var position in Words.Bases.Find(word) is >= 0 and var id ? positionsOfWord[id] : [])
        {
            if (Words.Corpus.Folded.WordAt(position) == word)
            {
                return new(segmentAt[position], position, 1);
            }
        }

        return null;
    }

    /// <summary>The phrase around a piece that has the words of an example, if there is one.</summary>
    public Phrase? Around(Phrase piece, Phrase example)
    {
        var (first, end) = (Words.Corpus.Folded.Start(piece.Segment), Words.Corpus.Folded.Start(piece.Segment + 1));
        var (from, to) = (Math.Max(piece.End - example.Length, first), Math.Min(piece.Start + example.Length, end));
        return from < to && WordAt[from..to].IndexOf(WordAt.Slice(example.Start, example.Length)) is >= 0 and var offset
            ? new(piece.Segment, from + offset, example.Length)
            : null;
    }

    /// <summary>Whether the words of one phrase stand in a row in another, in any inflection.</summary>
    public bool Holds(Phrase whole, Phrase part) =>
        WordAt.Slice(whole.Start, whole.Length).IndexOf(WordAt.Slice(part.Start, part.Length)) >= 0;

    // The commonest preposition joins any two nouns, and so ties none.
    private (int, float)[] FindTies()
    {
        var after = new Dictionary<(int Preposition, int Word), int>();
        var tags = Words.Corpus.Tags;
        for (var position = 1; position < wordAt.Length; position++)
        {
            if (tags[position - 1] == PartOfSpeech.Adposition && !Words.Corpus.FunctionWords[position])
            {
                CollectionsMarshal.GetValueRefOrAddDefault(after, (wordAt[position - 1], wordAt[position]), out _)++;
            }
        }

        var commonest = after.Count == 0 ? -1 : after.Keys.Select(key => key.Preposition).MaxBy(Frequency);
        var firmest = new (int, float)[WordCount];
        foreach (var ((preposition, word), count) in after)
        {
            if (preposition != commonest && count / (Frequency(word) + 1f) is > 0.5f and var share)
            {
                firmest[word] = (preposition, 2 * share - 1);
            }
        }

        return firmest;
    }

    private Phrase[] Find(Search search)
    {
        var phrases = new List<Phrase>();
        foreach (var position in positionsOfWord[search.Word])
        {
            var phrase = new Phrase(segmentAt[position], position - search.Offset, search.Length);
            if (search.Length == 1 || (phrase.Start >= Words.Corpus.Folded.Start(phrase.Segment)
                && phrase.End <= Words.Corpus.Folded.Start(phrase.Segment + 1) && Words.KeyOf(phrase) == search.Key))
            {
                phrases.Add(phrase);
            }
        }

        return [.. phrases];
    }

    /// <summary>Phrases of a key and a length that have a word at an offset.</summary>
    private readonly record struct Search(ulong Key, int Length, int Word, int Offset);
}
