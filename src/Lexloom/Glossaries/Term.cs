using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Glossaries;

/// <summary>A word or phrase of a glossary, on either side.</summary>
public sealed record Term(string Text)
{
    /// <summary>What a person decided about the term.</summary>
    public TermStatus Status { get; init; }

    /// <summary>Whether a forbidden term was once in use, and has been replaced.</summary>
    public bool IsSuperseded { get; init; }

    /// <summary>The part of speech of its head word.</summary>
    public PartOfSpeech PartOfSpeech { get; init; }

    /// <summary>Whether the term counts only with exactly these capitals.</summary>
    public bool IsCaseSensitive { get; init; }

    /// <summary>Whether the term, such as a product name, must stay as it is in every language.</summary>
    public bool IsNeverTranslated { get; init; }

    /// <summary>A remark on this term.</summary>
    public string? Note { get; init; }

    /// <summary>A definition that a termbase gives in this term's language, beside that of the concept.</summary>
    public string? Definition { get; init; }

    /// <summary>A sentence that a termbase gives to show the term in use.</summary>
    public string? Context { get; init; }

    /// <summary>The other ways in which the text writes it, the most frequent first.</summary>
    public IReadOnlyList<Variant> Variants { get; init => field = value ?? []; } = [];

    /// <summary>The term of a sample, with the counts that its variants are likely to have in the whole text.</summary>
    internal Term Scaled(double factor) =>
        this with { Variants = [.. Variants.Select(one => one with { Count = (int)Math.Round(one.Count * factor) })] };
}

/// <summary>What a person decided about a term.</summary>
public enum TermStatus
{
    /// <summary>Nobody has decided yet.</summary>
    Proposed,

    /// <summary>It may be used.</summary>
    Accepted,

    /// <summary>It should be used before its synonyms.</summary>
    Preferred,

    /// <summary>It is a real term that must not be used.</summary>
    Forbidden,

    /// <summary>It was proposed by mistake.</summary>
    Rejected,
}
