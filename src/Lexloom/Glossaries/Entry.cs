namespace Lexloom.Glossaries;

/// <summary>A source term and what it can mean.</summary>
/// <param name="Senses">Empty if no translation was found.</param>
public sealed record Entry(Term Source, IReadOnlyList<Sense> Senses)
{
    /// <summary>How often the term occurs in the text, variants included; 0 if that is not known.</summary>
    public int Frequency { get; init; }

    /// <summary>The translations of every sense, the most confident first. One that senses share comes once.</summary>
    public IEnumerable<Translation> Translations => Senses.SelectMany(sense => sense.Translations)
        .DistinctBy(one => (one.Language, one.Term with { Variants = [] }))
        .OrderByDescending(translation => translation.Confidence ?? 1);
}
