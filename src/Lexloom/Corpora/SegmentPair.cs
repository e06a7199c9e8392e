namespace Lexloom.Corpora;

/// <summary>A sentence, label or paragraph with its translation.</summary>
public sealed record SegmentPair(string Source, string Target)
{
    /// <summary>Where the pair was read, if it came from a file.</summary>
    public Place Place { get; init; }

    /// <summary>Whether it is one more plural form of the pair before it, whose number it then shares.</summary>
    internal bool IsFurtherForm { get; init; }
}
