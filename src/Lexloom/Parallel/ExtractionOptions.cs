using Lexloom.Alignment.Kraif;
using Lexloom.Glossaries;

namespace Lexloom.Parallel;

/// <summary>Settings for <see cref="GlossaryExtractor"/>.</summary>
public sealed record ExtractionOptions : SearchOptions
{
    /// <summary>Whether to return only the senses that the memory translates in more than one way.</summary>
    public bool OnlyInconsistent { get; init; }

    /// <summary>What is known already. Its pairs guide the alignment, and its terms are not proposed again.</summary>
    public Glossary? Known { get; init; }

    /// <summary>Null for the default aligner and ranker.</summary>
    internal KraifSettings? Kraif { get; init; }
}
