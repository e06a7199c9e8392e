namespace Lexloom.Glossaries;

/// <summary>A term of a target language that renders a source term.</summary>
public sealed record Translation(Term Term, string Language)
{
    /// <summary>
    /// The estimated chance, from 0 to 1, that the translation is right; null if it was not estimated.
    /// </summary>
    public double? Confidence { get; init; }

    /// <summary>Why it was proposed; null if it was not extracted from text.</summary>
    public Evidence? Evidence { get; init; }
}
