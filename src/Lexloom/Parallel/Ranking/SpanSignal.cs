namespace Lexloom.Parallel.Ranking;

/// <summary>What tells where the translation of one occurrence begins and ends.</summary>
internal enum SpanSignal
{
    /// <summary>Σ ln of how surely each word of the term is linked into the span.</summary>
    Covered,

    /// <summary>The term's links to content words outside the span.</summary>
    LeftOut,

    /// <summary>The same for function words.</summary>
    FunctionLeftOut,

    /// <summary>The links of the span's content words to other source words.</summary>
    Foreign,

    /// <summary>The same for its function words.</summary>
    FunctionForeign,

    /// <summary>How much of its content words has no link at all.</summary>
    Unlinked,

    /// <summary>ln of the weaker of the links at its two ends.</summary>
    WeakEdge,

    /// <summary>Σ of how often its content words are missing from the term's other pairs.</summary>
    Absent,

    /// <summary>Σ of how often they are there, beyond chance.</summary>
    Steady,

    /// <summary>Σ of how often its content words occur without the term.</summary>
    Disloyal,

    /// <summary>How much of the nearest content word on each side nothing else accounts for.</summary>
    FreeNeighbour,

    /// <summary>
    /// The same, times how often that word is beside the term elsewhere: the "page" of "mise en page".
    /// </summary>
    SteadyNeighbour,

    /// <summary>Whether it fits a term pattern of its language.</summary>
    Pattern,

    /// <summary>
    /// How firmly its first word is tied to a preposition or negation that it leaves out: "défaut" without "par".
    /// </summary>
    TornStart,

    /// <summary>
    /// Whether the term is a modifier, and the span a noun without the preposition that makes it one.
    /// </summary>
    PrepositionLeftOut,

    PrepositionKept,
    FunctionStart,
    FunctionEnd,

    /// <summary>How many more content words it has than the term.</summary>
    MoreWords,

    FewerWords,

    /// <summary>ln of how many times more letters it has than the term, if it has more.</summary>
    Longer,

    Shorter,

    /// <summary>Whether it is an adjective alone, where the term is a noun that ends its phrase.</summary>
    LoneAdjective,

    /// <summary>Whether both start with a capital, in the middle of a sentence on the source side.</summary>
    SameCapital,

    /// <summary>Whether it holds punctuation, or a word that is no noun or adjective beside others.</summary>
    Mixed,
}
