using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>A match of a term pattern.</summary>
/// <param name="Head">The position of its head word.</param>
internal readonly record struct Match(Phrase Phrase, int Head, Candidate Candidate);

/// <summary>Every phrase of a corpus that fits a term pattern, grouped by key.</summary>
internal sealed class Candidates
{
    private const int ContextWords = 3;

    private readonly TermWords words;
    private readonly WordUsage usage;
    private readonly Dictionary<ulong, Candidate> byKey;

    // A bit for each hash of a term in a context. A set would be exact, but ten times the size, for a count that is
    // only weighed.
    private readonly BitArray seenContexts;
    private readonly List<Match> matches;
    private readonly IReadOnlyList<int> documentStarts;
    private int document;

    /// <param name="documentStarts">The first segment of each document, in order.</param>
    public Candidates(TermWords words, WordUsage usage, IReadOnlyList<int> documentStarts)
    {
        (this.words, this.usage, this.documentStarts) = (words, usage, documentStarts);
        matches = new(words.Classes.Length / 2);
        byKey = new(words.Classes.Length / 8);
        seenContexts = new(Math.Min(words.Classes.Length + 1024, int.MaxValue / 64) * 32);
        TermPatterns.Scan(words, words.Grammar.Patterns, Add);
        CountNesting();
    }

    /// <summary>In the order of their first occurrences.</summary>
    public List<Candidate> All { get; } = [];

    /// <summary>By start, and then by length.</summary>
    public ReadOnlySpan<Match> Matches => CollectionsMarshal.AsSpan(matches);

    public Candidate? this[ulong key] => byKey.GetValueOrDefault(key);

    public Candidate? this[Phrase phrase] => this[words.KeyOf(phrase)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Phrase phrase, TermPattern[] patterns)
    {
        while (document + 1 < documentStarts.Count && documentStarts[document + 1] <= phrase.Segment)
        {
            document++;
        }

        var (key, pattern) = (words.KeyOf(phrase), patterns[0]);
        ref var candidate = ref CollectionsMarshal.GetValueRefOrAddDefault(byKey, key, out _);
        if (candidate is null)
        {
            All.Add(candidate = new(phrase, pattern));
        }
        else if (pattern.Weight > candidate.Pattern.Weight)
        {
            (candidate.Example, candidate.Pattern) = (phrase, pattern);
        }

        candidate.Count++;
        candidate.Weight += pattern.Weight;
        candidate.Contexts += IsNewContext(phrase, key) || candidate.Count == 1 ? 1 : 0;
        candidate.Documents += candidate.LastDocument == document ? 0 : 1;
        candidate.LastDocument = document;
        if (!words.Breaks[phrase.Start])
        {
            candidate.Inside++;
            candidate.Capitalized += usage.HasCapital(phrase) ? 1 : 0;
        }

        matches.Add(new(phrase, phrase.Start + pattern.Head, candidate));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsNewContext(Phrase phrase, ulong key)
    {
        var forms = words.Corpus.Folded;
        var start = Math.Max(forms.Start(phrase.Segment), phrase.Start - ContextWords);
        var end = Math.Min(forms.Start(phrase.Segment + 1), phrase.End + ContextWords);
        var hash = (uint)(TermKey.Mix(key, forms.Ids[start..end]) >> 32);

        // Scales the hash to the number of bits, without a division.
        var bit = (int)((hash * (ulong)seenContexts.Length) >> 32);
        var isNew = !seenContexts[bit];
        seenContexts[bit] = true;
        return isNew;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountNesting()
    {
        var all = Matches;
        var firstNear = 0;
        foreach (var (phrase, _, candidate) in all)
        {
            while (all[firstNear].Phrase.End <= phrase.Start)
            {
                firstNear++;
            }

            var (isWhole, isModifying) = (true, false);
            for (var index = firstNear; index < all.Length && all[index].Phrase.Start <= phrase.Start; index++)
            {
                var host = all[index];
                if (host.Phrase.End >= phrase.End && host.Phrase.Length > phrase.Length)
                {
                    candidate.LargestHost = Math.Max(candidate.LargestHost, host.Candidate.Count);
                    isWhole &= host.Phrase.Length > phrase.Length + 1;
                    isModifying |= host.Phrase.Length == phrase.Length + 1
                        && (host.Head < phrase.Start || host.Head >= phrase.End);
                }
            }

            candidate.Whole += isWhole ? 1 : 0;
            candidate.Modifying += isModifying ? 1 : 0;
        }
    }
}
