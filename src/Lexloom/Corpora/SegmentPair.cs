namespace Lexloom.Corpora;

/// <summary>A sentence, label or paragraph with its translation.</summary>
public sealed record SegmentPair(string Source, string Target)
{
    /// <summary>Where the pair was read, if it came from a file.</summary>
    public Place Place { get; init; }
}
