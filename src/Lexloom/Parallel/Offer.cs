using Lexloom.Glossaries;
using Lexloom.Senses;

namespace Lexloom.Parallel;

/// <summary>How firmly a memory has a candidate as a translation of its term.</summary>
internal enum Standing
{
    /// <summary>It may be a slip of the aligner.</summary>
    Doubtful,

    /// <summary>It fits some sentences, but no glossary: a noun's verb, or a piece of a longer term.</summary>
    Incidental,

    /// <summary>It is real, but has a small share.</summary>
    Minor,

    /// <summary>It is the best, or the memory often has it in place of the best.</summary>
    InUse,
}

/// <summary>A candidate that is listed, or that is in use, or both.</summary>
/// <param name="Translation">Null if the options keep it from being listed.</param>
/// <param name="Equivalent">Null if it is doubtful, or has no use of its own.</param>
internal sealed record Offer(Translation? Translation, Equivalent? Equivalent, Standing Standing)
{
    /// <summary>Whether there are grounds to say which sense it has.</summary>
    public bool HasSense => Equivalent is not null && Standing >= Standing.Minor;
}
