namespace Lexloom.Corpora;

/// <summary>A run of tokens inside one segment.</summary>
/// <param name="Start">The first token's position in the whole corpus.</param>
internal readonly record struct Phrase(int Segment, int Start, int Length)
{
    public int End => Start + Length;
}
