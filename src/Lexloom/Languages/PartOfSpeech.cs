namespace Lexloom.Languages;

/// <summary>The universal parts of speech (UPOS) of Universal Dependencies.</summary>
public enum PartOfSpeech : byte
{
    /// <summary>Not tagged, as in a language with no model.</summary>
    Unknown,

    /// <summary>ADJ.</summary>
    Adjective,

    /// <summary>ADP: a preposition or postposition.</summary>
    Adposition,

    /// <summary>ADV.</summary>
    Adverb,

    /// <summary>AUX.</summary>
    Auxiliary,

    /// <summary>CCONJ.</summary>
    CoordinatingConjunction,

    /// <summary>DET.</summary>
    Determiner,

    /// <summary>INTJ.</summary>
    Interjection,

    /// <summary>NOUN.</summary>
    Noun,

    /// <summary>NUM.</summary>
    Numeral,

    /// <summary>PART.</summary>
    Particle,

    /// <summary>PRON.</summary>
    Pronoun,

    /// <summary>PROPN.</summary>
    ProperNoun,

    /// <summary>PUNCT.</summary>
    Punctuation,

    /// <summary>SCONJ.</summary>
    SubordinatingConjunction,

    /// <summary>SYM.</summary>
    Symbol,

    /// <summary>VERB.</summary>
    Verb,

    /// <summary>X: a foreign word, or anything else.</summary>
    Other,
}
