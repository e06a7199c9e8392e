using Lexloom.Glossaries;

namespace Lexloom.Checking;

/// <summary>A translation, ready to be looked for.</summary>
/// <param name="Words">As the tokeniser divides it.</param>
/// <param name="Phrasings">Sets of words, each of which counts as the translation where its words are close.</param>
internal sealed record Sought(Term Term, TermWord[] Words, Phrasing[] Phrasings)
{
    private const int LongestEnding = 2;
    private const int LettersCompared = 4;

    private readonly bool isUnspaced = Words is [{ Word.IsUnspaced: true }, ..];

    /// <summary>The keys of its words, with nothing between them.</summary>
    public string Key { get; } = string.Concat(Words.Select(word => word.Word.Key));

    /// <summary>Whether the language's model knows one of its words as a verb.</summary>
    public bool MayBeVerb { get; init; }

    /// <summary>Whether that word cannot be a noun as well.</summary>
    public bool IsVerb { get; init; }

    /// <summary>Whether this is a compound with the other in it, rather than a phrase or the other inflected.</summary>
    public bool Holds(Sought other) => Key.Length > other.Key.Length + (isUnspaced ? 0 : LongestEnding)
        && (Words.Length == 1 || isUnspaced)
        && Key.AsSpan().IndexOf(other.Key.AsSpan(0, Math.Min(other.Key.Length, LettersCompared))) >= 0;
}

/// <param name="MostBetween">How many other content words may stand among these.</param>
internal sealed record Phrasing(TermWord[] Words, int MostBetween);
