using Lexloom.Corpora;

namespace Lexloom.Checking;

/// <summary>A place where the source has a term of the glossary.</summary>
/// <param name="Headword">Its index among the headwords.</param>
/// <param name="Letters">For a part of a compound, the letters that it takes of the word's key.</param>
internal readonly record struct Mention(int Headword, Phrase Phrase, bool IsExact, (int Start, int End)? Letters = null)
{
    /// <summary>Whether the words only look like the term, and other pairs must show that they are it.</summary>
    public bool IsDoubtful { get; init; }

    public bool SharesPlaceWith(Mention other) => other.Phrase == Phrase && other.Letters == Letters;

    public bool IsInside(Mention other) => other.Phrase == Phrase
        ? Letters is var (start, end) && (other.Letters is not var (otherStart, otherEnd)
            || (otherStart <= start && end <= otherEnd && Letters != other.Letters))
        : other.Phrase.Start <= Phrase.Start && Phrase.End <= other.Phrase.End;
}
