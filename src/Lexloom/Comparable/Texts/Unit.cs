using Lexloom.Corpora;

namespace Lexloom.Comparable.Texts;

/// <summary>A word or phrase in all its inflections: what is translated, and what it is translated to.</summary>
/// <param name="words">The ids of its content words, in the order of the text. A word's id is that of its unit.</param>
internal sealed class Unit(int[] words)
{
    public int[] Words { get; } = words;

    /// <summary>The same with compounds split; the very same array if there are none.</summary>
    public int[] Parts { get; set; } = words;

    public List<Phrase> Occurrences { get; init; } = [];

    /// <summary>The compounds that it is a part of.</summary>
    public List<int> Compounds { get; } = [];

    /// <summary>How often it occurs, inside compounds too.</summary>
    public int Count { get; set; }

    /// <summary>The count of the commonest phrase that is one word longer.</summary>
    public int LargestHost { get; set; }

    /// <summary>Whether it is a number, a lone letter or a piece of code: a context, but never a term.</summary>
    public bool IsSymbol { get; init; }
}
