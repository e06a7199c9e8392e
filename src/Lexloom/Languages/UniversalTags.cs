namespace Lexloom.Languages;

/// <summary>The names and the classes of the parts of speech.</summary>
internal static class UniversalTags
{
    // In the order of PartOfSpeech.
    private static readonly string[] Names =
    [
        "_", "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT",
        "SCONJ", "SYM", "VERB", "X",
    ];

    /// <summary>The UPOS name, such as <c>NOUN</c>; <c>_</c> for <see cref="PartOfSpeech.Unknown"/>.</summary>
    public static string Name(this PartOfSpeech tag) => Names[(int)tag];

    /// <summary>The part of speech of that UPOS name, or null if there is none.</summary>
    public static PartOfSpeech? Parse(string name) => name == "CONJ" // As version 1 of the standard called it.
        ? PartOfSpeech.CoordinatingConjunction
        : Array.IndexOf(Names, name) is >= 0 and var index ? (PartOfSpeech)index : null;

    public static bool IsFunctionWord(this PartOfSpeech tag) => tag is PartOfSpeech.Adposition
        or PartOfSpeech.Auxiliary or PartOfSpeech.CoordinatingConjunction or PartOfSpeech.Determiner
        or PartOfSpeech.Particle or PartOfSpeech.Pronoun or PartOfSpeech.SubordinatingConjunction;
}
