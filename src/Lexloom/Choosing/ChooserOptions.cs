using Lexloom.Senses;

namespace Lexloom.Choosing;

/// <summary>Settings for <see cref="TranslationChooser.Train"/>.</summary>
public sealed record ChooserOptions
{
    /// <summary>The words and terms to learn; null for the terms and the frequent nouns of the text.</summary>
    public IReadOnlyList<string>? Terms { get; init; }

    /// <summary>
    /// How many threads to use; 0, the default, for one on each core. The result does not depend on it.
    /// </summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }

    internal SenseSettings Senses { get; init; } = new();
}
