using Lexloom.Formats.Inputs;
using Lexloom.Formats.Termbases;

namespace Lexloom.Formats.Bitexts;

/// <summary>A segment in one language.</summary>
/// <param name="Language">
/// As <see cref="Lexloom.Languages.LanguageCode.Parse"/> gives it; null if the file does not say.
/// </param>
internal readonly record struct Side(string? Language, string Text);

/// <summary>What every reader yields: one segment in each of its languages, the source first.</summary>
internal sealed record Unit(Place Place, params Side[] Sides)
{
    /// <summary>Why it is not a usable translation, to follow "left out for", such as "being fuzzy".</summary>
    public string? Fault { get; init; }

    /// <summary>Whether the file marks it as a draft, or as waiting for review.</summary>
    public bool IsUnconfirmed { get; init; }

    /// <summary>Whether it is one more plural form of the unit before it, which the source language lacks.</summary>
    public bool IsFurtherForm { get; init; }

    /// <summary>All that a glossary says about it. Its sections stand in the order of the sides.</summary>
    public Concept? Concept { get; init; }

    /// <summary>A side's text as it is handed on: trimmed, and with composed accents.</summary>
    public string TextOf(int side) => TextFile.Compose(Sides[side].Text.Trim());
}

/// <summary>The sides of a unit that hold the source and one target language.</summary>
/// <param name="Target">-1 for a term of a glossary that has no translation.</param>
internal readonly record struct SideMatch(int Source, int Target, string Language);

/// <summary>A unit that has something in the chosen languages. The list is reused for the next.</summary>
internal readonly record struct SelectedUnit(Unit Unit, List<SideMatch> Matches);

/// <summary>A file, or two that were joined, as units. They are read afresh each time they are enumerated.</summary>
/// <param name="File">The file that the translations are in.</param>
internal sealed record UnitSource(InputFile File, string Format, IEnumerable<Unit> Units)
{
    /// <summary>
    /// Whether it is one locale of a program, whose source is English unless something says otherwise.
    /// </summary>
    public bool IsCatalog { get; init; }

    /// <summary>The two languages of every unit, where they are known without reading any.</summary>
    public string?[]? Languages { get; init; }

    /// <summary>The file read as a glossary, if its format can hold more than pairs.</summary>
    public IEnumerable<Concept>? Concepts { get; init; }

    /// <summary>Whether it does hold more than pairs, such as synonyms or definitions.</summary>
    public bool IsGlossary { get; init; }
}
