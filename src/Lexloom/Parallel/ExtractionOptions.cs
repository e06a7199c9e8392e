using Lexloom.Alignment.Kraif;
using Lexloom.Glossaries;
using Lexloom.Spelling;

namespace Lexloom.Parallel;

/// <summary>Settings for <see cref="GlossaryExtractor"/>.</summary>
public sealed record ExtractionOptions
{
    /// <summary>
    /// The terms to translate, which come back in this order and spelling; null to find the terms of the text.
    /// </summary>
    public IReadOnlyList<string>? Terms { get; init; }

    /// <summary>The most entries to return. Null for every term asked for, or for 1,000 that were found.</summary>
    public int? Top { get; init { ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 1, 1); field = value; } }

    /// <summary>The most translations of a term in each language, unlikely ones included.</summary>
    /// <remarks>Null for the best one, and any others that the memory uses in its place.</remarks>
    public int? Candidates { get; init { ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 1, 1); field = value; } }

    /// <summary>Less confident translations are left out.</summary>
    /// <remarks>Null leaves none out, but proposes a term unasked only if its best translation reaches 0.5.</remarks>
    public double? MinConfidence
    {
        get;
        init => field = value is null or (>= 0 and <= 1) ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A confidence is from 0 to 1.");
    }

    /// <summary>Whether to return only the senses that the memory translates in more than one way.</summary>
    public bool OnlyInconsistent { get; init; }

    /// <summary>What is known already. Its pairs guide the alignment, and its terms are not proposed again.</summary>
    public Glossary? Known { get; init; }

    /// <summary>How the two languages' spellings correspond; null to go by edit distance.</summary>
    public SpellingModel? Spelling { get; init; }

    /// <summary>
    /// How many threads to use; 0, the default, for one on each core. The result does not depend on it.
    /// </summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }

    /// <summary>Null for the default aligner and ranker.</summary>
    internal KraifSettings? Kraif { get; init; }
}
