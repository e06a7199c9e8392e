using Lexloom.Corpora;

namespace Lexloom.Senses;

/// <summary>How a memory translates one term: all that is needed to find its senses or to choose among them.</summary>
/// <param name="Equivalents">The best first.</param>
internal sealed record Usage(Contexts Source, Contexts Target, IReadOnlyList<Equivalent> Equivalents);

/// <summary>One translation of a term, in all its inflections.</summary>
/// <param name="Example">One place where the target side has it.</param>
/// <param name="Uses">In corpus order, and at least one.</param>
/// <param name="BackTranslations">
/// The other source words that it translates, each with its share of the translation's occurrences.
/// </param>
/// <param name="IsBorrowed">Whether it is the term left untranslated, or a name in code.</param>
internal sealed record Equivalent(Phrase Example, TranslatedUse[] Uses, Dictionary<ulong, double> BackTranslations,
    bool IsBorrowed);

/// <summary>An occurrence of a term, and the words that translate it there.</summary>
/// <param name="Certainty">From 0 to 1.</param>
internal readonly record struct TranslatedUse(Phrase Source, Phrase Target, float Certainty);
