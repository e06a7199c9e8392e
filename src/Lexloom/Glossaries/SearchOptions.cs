using Lexloom.Spelling;

namespace Lexloom.Glossaries;

/// <summary>The settings that the ways of making a glossary from text have in common.</summary>
public abstract record SearchOptions
{
    private protected SearchOptions()
    {
    }

    /// <summary>The terms to translate, which come back in this order and spelling; null to find them.</summary>
    public IReadOnlyList<string>? Terms { get; init; }

    /// <summary>The most entries to return. Null for every term asked for, or for 1,000 that were found.</summary>
    public int? Top { get; init { ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 1, 1); field = value; } }

    /// <summary>The most translations of a term in each language, unlikely ones included.</summary>
    /// <remarks>Null for the best one, and for any others that a memory uses in its place.</remarks>
    public int? Candidates { get; init { ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 1, 1); field = value; } }

    /// <summary>Less confident translations are left out.</summary>
    /// <remarks>If it is null, a term is proposed unasked only if its best translation reaches 0.5.</remarks>
    public double? MinConfidence
    {
        get;
        init => field = value is null or (>= 0 and <= 1) ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A confidence is from 0 to 1.");
    }

    /// <summary>How spelling changes between the two languages; null to go by the text alone.</summary>
    public SpellingModel? SpellingModel { get; init; }

    /// <summary>0, the default, for one thread on each core. The result does not depend on it.</summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }
}
