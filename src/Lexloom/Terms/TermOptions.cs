using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>Settings for <see cref="TermFinder.Find"/>.</summary>
internal sealed record TermOptions
{
    /// <summary>The most terms to return.</summary>
    public int Top { get; init; } = 1000;

    /// <summary>Terms that occur less often, with their variants, are left out.</summary>
    public int MinCount { get; init; } = 1;

    /// <summary>The first segment of each document, in order. Empty if the corpus is one document.</summary>
    public IReadOnlyList<int> DocumentStarts { get; init; } = [];

    /// <summary>General text of the same language, to use in place of the built-in frequencies.</summary>
    public TaggedCorpus? Reference { get; init; }

    /// <summary>Words or phrases that no term may contain, in any inflection.</summary>
    public IReadOnlyList<string> StopWords { get; init; } = [];

    /// <summary>Terms to leave out, with their variants. Longer terms that contain them stay.</summary>
    public IReadOnlyList<string> KnownTerms { get; init; } = [];
}
