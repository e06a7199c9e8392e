using System.Runtime.CompilerServices;
using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>Tells whether a span has the shape of a term of its language.</summary>
internal static class TermPatterns
{
    /// <summary>A few array look-ups, after the first call for a corpus. May be called from several threads.</summary>
    public static bool Matches(TaggedCorpus corpus, Phrase phrase) => Find(TermWords.Of(corpus), phrase) is not null;

    /// <summary>The pattern that the whole phrase fits, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TermPattern? Find(TermWords words, Phrase phrase)
    {
        var node = words.Grammar.Patterns;
        for (var position = phrase.Start; position < phrase.End && node is not null; position++)
        {
            node = position > phrase.Start && words.Breaks[position] ? null : node[words.Classes[position]];
        }

        return node?.Ends is [var pattern, ..] ? pattern : null;
    }

    /// <summary>The offset of the head word; 0 in a phrase that fits no pattern.</summary>
    public static int HeadOf(TermWords words, Phrase phrase) => Find(words, phrase)?.Head ?? 0;

    /// <summary>Calls back with every match of the patterns, by start and then by length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scan<T>(TermWords words, PatternTree<T> patterns, Action<Phrase, T[]> onMatch)
    {
        var classes = words.Classes;
        var breaks = words.Breaks;
        var forms = words.Corpus.Folded;
        for (var segment = 0; segment < forms.SegmentCount; segment++)
        {
            for (var start = forms.Start(segment); start < forms.Start(segment + 1); start++)
            {
                var end = start + 1;
                for (var node = patterns[classes[start]]; node is not null;
                    node = breaks[end] ? null : node[classes[end++]])
                {
                    if (node.Ends.Length > 0)
                    {
                        onMatch(new(segment, start, end - start), node.Ends);
                    }
                }
            }
        }
    }
}
