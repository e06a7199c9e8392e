using Lexloom.Formats.Bitexts;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Termbases;

/// <summary>The synonyms of one language, in file order.</summary>
/// <param name="Language">Null if the file does not say.</param>
internal sealed record Section(string? Language, List<Translation> Terms);

/// <summary>What every glossary reader yields: one meaning in all its languages, before a source is chosen.</summary>
internal sealed class Concept(Place place)
{
    /// <summary>The id, definition, subject field and note. Its terms are in <see cref="Sections"/>.</summary>
    public Sense Sense { get; set; } = new([]);

    public int Frequency { get; set; }

    /// <summary>The file's own source language comes first.</summary>
    public List<Section> Sections { get; } = [];

    /// <summary>Two remarks as one; null if both are empty.</summary>
    public static string? Join(string? one, string? other) => string.IsNullOrEmpty(other) || one == other ? one
        : string.IsNullOrEmpty(one) ? other
        : $"{one}\n{other}";

    public static string? Join(IEnumerable<string?> remarks) => remarks.Aggregate(default(string), Join);

    /// <summary>The items of a list that has semicolons between them.</summary>
    public static string[] Words(string list) =>
        list.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public Unit ToUnit() => new(place with { Id = Sense.Id },
        [.. Sections.Select(section => new Side(section.Language, section.Terms.FirstOrDefault()?.Term.Text ?? ""))])
    {
        Concept = this,
    };
}
