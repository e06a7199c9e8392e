using Lexloom.Comparable.Papers;
using Lexloom.Spelling;

namespace Lexloom.Comparable;

/// <summary>Settings for <see cref="GlossaryInducer"/>.</summary>
public sealed record InductionOptions
{
    /// <summary>The terms to translate, which come back in this order and spelling; null to find them.</summary>
    public IReadOnlyList<string>? Terms { get; init; }

    /// <summary>The most entries to return. Null for every term asked for, or for 1,000 that were found.</summary>
    public int? Top { get; init { ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 1, 1); field = value; } }

    /// <summary>The most translations of a term, unlikely ones included. Null for the best one.</summary>
    public int? Candidates { get; init { ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 1, 1); field = value; } }

    /// <summary>Less confident translations are left out.</summary>
    /// <remarks>
    /// If it is null, a term is proposed only if its best translation reaches 0.5; and a term that was asked for gets
    /// none below 0.25, unless <see cref="Candidates"/> is set.
    /// </remarks>
    public double? MinConfidence
    {
        get;
        init => field = value is null or (>= 0 and <= 1) ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "A confidence is from 0 to 1.");
    }

    /// <summary>How spelling changes between the two languages; null to learn that from the texts.</summary>
    public SpellingModel? SpellingModel { get; init; }

    /// <summary>0, the default, for one thread on each core. The result does not depend on it.</summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }

    /// <summary>Null for the default method. Several settings are fused, and none means word by word.</summary>
    internal IReadOnlyList<PaperSetting>? Papers { get; init; }

    /// <summary>What the papers' prediction models learn from.</summary>
    internal (ComparableText Source, ComparableText Target)? General { get; init; }
}
