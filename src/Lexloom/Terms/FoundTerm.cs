using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Terms;

/// <summary>A place where a term occurs.</summary>
/// <param name="IsNested">Whether it lies inside a longer term that is good.</param>
internal readonly record struct Occurrence(Phrase Phrase, bool IsNested);

/// <summary>A term of a corpus, with all its variants.</summary>
/// <param name="Score">Its termhood, from 0 to 1.</param>
/// <param name="IsGood">Whether it is sure enough to propose unasked.</param>
/// <param name="Occurrences">
/// In corpus order. Acronyms, insertions and coordinations are left out, since they are not translated as the term is.
/// </param>
internal sealed record FoundTerm(TermForms Forms, double Score, bool IsGood, Occurrence[] Occurrences)
{
    public string Text => Forms.Text;

    public PartOfSpeech PartOfSpeech => Forms.PartOfSpeech;

    public IReadOnlyList<Variant> Variants => Forms.Variants;

    /// <summary>How often it occurs, in any variant.</summary>
    public int Frequency => Forms.Count + Variants.Sum(variant => variant.Count);

    /// <summary>The terms of the corpus that deny it, or that it denies.</summary>
    public IReadOnlyList<string> Opposites { get; init; } = [];
}
