namespace Lexloom.Spelling;

/// <summary>A candidate for a source word.</summary>
/// <param name="Key">See <see cref="Letters.Key"/>.</param>
internal sealed record Answer(string Key, double Confidence, Reason[] Reasons);

/// <summary>A measurement of an answer, and what it adds to the answer's log odds against its rivals.</summary>
internal readonly record struct Reason(string Name, double Value, double Effect);

/// <summary>Which answers to give.</summary>
/// <param name="Count">The most for one word.</param>
/// <param name="ListedOnly">Whether to leave out words that the list lacks.</param>
/// <param name="Generated">For Scherrer's models, keep only the words among this many best strings.</param>
internal readonly record struct Wanted(int Count, bool ListedOnly = false, int? Generated = null);

/// <summary>The part of a <see cref="SpellingModel"/> that differs from one method to another.</summary>
internal interface ITranslator
{
    /// <summary>The answers for each word, best first.</summary>
    Answer[][] Translate(IReadOnlyList<string> keys, TargetLexicon lexicon, Wanted wanted, Job job);

    void Write(BinaryWriter writer);
}
