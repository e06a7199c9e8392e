namespace Lexloom.Glossaries;

/// <summary>What the text says in favour of a translation.</summary>
public sealed record Evidence
{
    /// <summary>How often the term is translated this way, repeated segments counted once.</summary>
    public int Count { get; init; }

    /// <summary>Its part, from 0 to 1, of the term's occurrences whose translation was found.</summary>
    public double Share { get; init; }

    /// <summary>The measurements behind the confidence.</summary>
    public IReadOnlyList<Signal> Signals { get; init => field = value ?? []; } = [];

    /// <summary>Passages that show the two terms in use, the most helpful first.</summary>
    public IReadOnlyList<Example> Examples { get; init => field = value ?? []; } = [];
}

/// <summary>One named measurement of a term and a candidate translation.</summary>
/// <param name="Effect">What it adds to the candidate's score: above 0 in favour, below 0 against.</param>
public readonly record struct Signal(string Name, double Value, double Effect);

/// <summary>A use of a term beside a use of its translation.</summary>
public sealed record Example(Passage Source, Passage Target);

/// <summary>A segment in which a term is marked.</summary>
/// <param name="Term">The characters of <paramref name="Text"/> that are the term.</param>
public sealed record Passage(string Text, Range Term, Place Place);
