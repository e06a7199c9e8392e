namespace Lexloom.Parallel.Ranking;

/// <summary>
/// What ranks the candidates of a term. Users see these names. The first four are shares, and weigh by their logarithm.
/// </summary>
internal enum CandidateSignal
{
    /// <summary>The share of the term's uses that it translates.</summary>
    Alignment,

    /// <summary>The same among the uses that capitals or punctuation set off.</summary>
    AlignmentAsLabel,

    /// <summary>The share of the term's pairs that have it, linked or not.</summary>
    Association,

    /// <summary>The share of its own occurrences that are beside the term.</summary>
    ReverseAssociation,

    /// <summary>How alike the two are spelled, from 0 to 1.</summary>
    Spelling,

    /// <summary>Whether it is the term itself, left untranslated.</summary>
    Copy,

    /// <summary>Whether it is a verb that the pairs have only in conjugated forms, which no glossary lists.</summary>
    Conjugated,

    /// <summary>How often it is a verb at all. Running text often has a verb where a label has the noun.</summary>
    Verb,

    /// <summary>How often it is an adjective, where the term is a noun.</summary>
    AdjectiveForNoun,

    /// <summary>−ln of how often, beside the term, it is more than a piece of one longer candidate.</summary>
    Clipped,

    /// <summary>Whether it stands between punctuation somewhere, as a heading or a label does.</summary>
    StandsAlone,

    /// <summary>How many more content words it has than the term.</summary>
    MoreWords,

    FewerWords,
}
