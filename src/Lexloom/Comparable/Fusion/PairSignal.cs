namespace Lexloom.Comparable.Fusion;

/// <summary>What is measured of a source unit and a candidate. Their names are shown by <c>--explain</c>.</summary>
internal enum PairSignal
{
    /// <summary>Always 1. Giving no answer scores 0.</summary>
    Base,

    // For each kind of context: how unusual the likeness is, and the plain cosine.
    WideContext,
    WideCosine,
    SyntaxContext,
    SyntaxCosine,
    NearContext,
    NearCosine,
    Spelling,
    LearnedSpelling,
    SameStart,
    SameWord,

    /// <summary>The candidate is commoner in the source text, and so is likely a quotation.</summary>
    Borrowed,

    /// <summary>The same by the two languages at large.</summary>
    Foreign,
    Dictionary,

    /// <summary>The two stand for each other inside phrases that were translated.</summary>
    InPhrases,
    Frequency,
    Rarer,
    Commoner,
    PartOfSpeech,
    Noun,
    BurstinessGap,
    CapitalsGap,
    OpeningsGap,
    LengthGap,
    TermPattern,

    /// <summary>The candidate is mostly a piece of something longer.</summary>
    Fragment,
    Phrase,
    Longer,
    Shorter,
    Parts,
    SureParts,
    WeakestPart,
    PartsInOrder,
    PartsSpelling,

    // The rest are known only once every source unit has been scored.

    /// <summary>By how much another source unit scores higher with the candidate.</summary>
    Outbid,

    /// <summary>The chance that the candidate translates another source unit.</summary>
    Taken,

    /// <summary>No other source unit scores higher with the candidate.</summary>
    BestBid,
}

/// <summary>What turns a candidate's share of the chances into a confidence: several may be right, or none.</summary>
internal enum TrustSignal
{
    Base,
    Chance,
    Certainty,
}
