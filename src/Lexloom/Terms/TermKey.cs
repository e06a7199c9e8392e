using System.Runtime.CompilerServices;
using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>
/// A polynomial hash of letters. Keys are joined without their strings: "wind" then "farm" is "windfarm".
/// </summary>
/// <param name="Shift">The base to the power of the number of letters.</param>
internal readonly record struct TermKey(ulong Hash, ulong Shift)
{
    private const ulong Base = 0x9E3779B97F4A7C15;

    public static TermKey Empty => new(0, 1);

    /// <summary>Stands for any preposition.</summary>
    public static TermKey Preposition => new(' ', Base);

    /// <summary>Hyphens do not count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TermKey Of(ReadOnlySpan<char> letters)
    {
        var key = Empty;
        foreach (var letter in letters)
        {
            key = letter == '-' ? key : key.Then(new(letter, Base));
        }

        return key;
    }

    /// <summary>A hash of word ids, on top of another hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong Mix(ulong hash, ReadOnlySpan<int> ids)
    {
        foreach (var id in ids)
        {
            hash = (hash + (uint)id + 1) * Base;
        }

        return hash;
    }

    /// <summary>Equal for phrases that are spelled one way, but for case.</summary>
    public static ulong OfForms(TaggedCorpus corpus, Phrase phrase) =>
        Mix(0, corpus.Folded.Ids.Slice(phrase.Start, phrase.Length));

    public TermKey Then(TermKey next) => new((Hash * next.Shift) + next.Hash, Shift * next.Shift);
}
