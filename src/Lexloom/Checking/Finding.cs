using Lexloom.Corpora;

namespace Lexloom.Checking;

/// <summary>A place where a translation departs from the glossary.</summary>
public sealed record Finding
{
    internal Finding()
    {
    }

    /// <summary>How it departs.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>The segment and its translation, with their place in a file.</summary>
    public required SegmentPair Pair { get; init; }

    /// <summary>The number of the pair among those of its file and language, from 1.</summary>
    public required int PairNumber { get; init; }

    /// <summary>The language of the translation.</summary>
    public required string Language { get; init; }

    /// <summary>The source term, as the glossary writes it.</summary>
    public required string Term { get; init; }

    /// <summary>The translations that the glossary allows, the preferred first. Empty if it only forbids.</summary>
    public required IReadOnlyList<string> Expected { get; init; }

    /// <summary>The characters of the pair's source that are the term.</summary>
    public required Range SourceRange { get; init; }

    /// <summary>The characters of the pair's target that stand in its place; empty if none seem to.</summary>
    public Range TargetRange { get; init; }

    /// <summary>What the translator wrote in the term's place; empty if the term seems to be left out.</summary>
    public string Found { get; init; } = "";
}

/// <summary>How a translation departs from the glossary.</summary>
public enum FindingKind
{
    /// <summary>The source has a term, and the target has none of its translations.</summary>
    Missing,

    /// <summary>The target has a translation that the glossary forbids or deprecates.</summary>
    Forbidden,

    /// <summary>The target has a translation that was once right, and has been replaced.</summary>
    Superseded,

    /// <summary>The source has a name that is never translated, and the target does not have it.</summary>
    NameChanged,
}
