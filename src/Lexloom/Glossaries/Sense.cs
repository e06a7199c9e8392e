namespace Lexloom.Glossaries;

/// <summary>One meaning of a term, which TBX calls a concept. Its translations in one language are synonyms.</summary>
/// <param name="Translations">In one or more languages, the best first within each.</param>
public sealed record Sense(IReadOnlyList<Translation> Translations)
{
    /// <summary>The concept's id in the termbase that it came from.</summary>
    public string? Id { get; init; }

    /// <summary>What the term means in this sense.</summary>
    public string? Definition { get; init; }

    /// <summary>The field that this sense belongs to, such as "hydraulics".</summary>
    public string? SubjectField { get; init; }

    /// <summary>A remark on the concept as a whole.</summary>
    public string? Note { get; init; }

    /// <summary>Other source-language terms for the same concept.</summary>
    public IReadOnlyList<Term> Synonyms { get; init => field = value ?? []; } = [];

    /// <summary>The part of the term's translated uses, from 0 to 1, that have this sense.</summary>
    /// <remarks>Null if it was not measured, as for a term that has only one sense.</remarks>
    public double? Share { get; init; }

    /// <summary>Source-language words that stand near the term in this sense, the most telling first.</summary>
    public IReadOnlyList<string> ContextWords { get; init => field = value ?? []; } = [];
}
