namespace Lexloom.Terms;

/// <summary>Another way in which the text writes a term.</summary>
/// <param name="Count">How often it occurs; 0 if that is not known.</param>
public sealed record Variant(string Text, VariantKind Kind, int Count);

/// <summary>How a variant differs from its term.</summary>
public enum VariantKind
{
    /// <summary>Capitals: <i>Wind Turbine</i>.</summary>
    Case,

    /// <summary>Spelling, hyphens or spaces: <i>off-shore</i> for <i>offshore</i>.</summary>
    Spelling,

    /// <summary>Number, gender, case or tense: <i>wind turbines</i>.</summary>
    Inflection,

    /// <summary>Another preposition or article: <i>chromatographie sur colonne</i>, <i>en colonne</i>.</summary>
    FunctionWord,

    /// <summary>A modifier inside the term: <i>lait cru de brebis</i> for <i>lait de brebis</i>.</summary>
    Insertion,

    /// <summary>Shared with another term: <i>onshore and offshore wind</i> for <i>onshore wind</i>.</summary>
    Coordination,

    /// <summary>Another order: <i>speed of the wind</i> for <i>wind speed</i>.</summary>
    Permutation,

    /// <summary>A derived word: <i>aménagement forestier</i> for <i>aménagement de la forêt</i>.</summary>
    Derivation,

    /// <summary>Initials: <i>HAWT</i> for <i>horizontal axis wind turbine</i>.</summary>
    Acronym,
}
