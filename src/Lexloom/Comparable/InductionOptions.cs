using Lexloom.Comparable.Papers;
using Lexloom.Glossaries;

namespace Lexloom.Comparable;

/// <summary>Settings for <see cref="GlossaryInducer"/>.</summary>
/// <remarks>
/// A term that was asked for gets no translation below 0.25, unless <see cref="SearchOptions.Candidates"/> or
/// <see cref="SearchOptions.MinConfidence"/> is set.
/// </remarks>
public sealed record InductionOptions : SearchOptions
{
    /// <summary>Null for the default method. Several settings are fused, and none means word by word.</summary>
    internal IReadOnlyList<PaperSetting>? Papers { get; init; }

    /// <summary>What the papers' prediction models learn from.</summary>
    internal (ComparableText Source, ComparableText Target)? General { get; init; }
}
