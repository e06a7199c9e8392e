namespace Lexloom.Alignment.Words;

/// <summary>Settings for <see cref="WordAligner.Train"/>.</summary>
public sealed record WordAlignerOptions
{
    /// <summary>Whether the text is tokenised already, and so is split at spaces only.</summary>
    public bool IsTokenized { get; init; }

    /// <summary>
    /// How many threads to use; 0, the default, for one on each core. The result does not depend on it.
    /// </summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }
}
