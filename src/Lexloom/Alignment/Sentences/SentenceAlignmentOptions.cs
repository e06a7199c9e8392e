namespace Lexloom.Alignment.Sentences;

/// <summary>Settings for <see cref="SentenceAligner"/>.</summary>
public sealed record SentenceAlignmentOptions
{
    /// <summary>Single words with their translations. None are needed; they help most with short texts.</summary>
    public IReadOnlyList<(string Source, string Target)> Dictionary { get; init; } = [];

    /// <summary>How many threads to use; 0, the default, for one on each core. The result is the same.</summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }
}
