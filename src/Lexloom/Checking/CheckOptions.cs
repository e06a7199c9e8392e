namespace Lexloom.Checking;

/// <summary>Settings for <see cref="GlossaryChecker.Check"/>.</summary>
public sealed record CheckOptions
{
    /// <summary>How many threads to use; 0, the default, for one on each core. The result is the same.</summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }
}
