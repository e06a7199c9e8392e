namespace Lexloom.Parallel.Ranking;

/// <summary>What turns a candidate's rank into the chance that it is right.</summary>
internal enum ConfidenceSignal
{
    Bias,

    /// <summary>ln of the chance that it is the best of its term's candidates.</summary>
    Lead,

    /// <summary>−ln of the chance that it is not.</summary>
    Margin,

    /// <summary>Whether it ranks first.</summary>
    First,

    /// <summary>The score of its term's best candidate.</summary>
    BestScore,

    /// <summary>ln of the number of pairs that have the term.</summary>
    Support,

    /// <summary>Lead times Support: with much evidence, a runner-up is often a true synonym.</summary>
    SupportedLead,
}
