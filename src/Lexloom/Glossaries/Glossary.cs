namespace Lexloom.Glossaries;

/// <summary>Terms of one language with their translations in one or more others.</summary>
/// <param name="Entries">In rank order if they were extracted, and in file order if they were read.</param>
public sealed record Glossary(string SourceLanguage, IReadOnlyList<Entry> Entries)
{
    /// <summary>The languages of the translations, in the order first met.</summary>
    public IEnumerable<string> TargetLanguages =>
        Entries.SelectMany(entry => entry.Translations).Select(translation => translation.Language).Distinct();

    /// <summary>
    /// The pairs that can be learned from: none that is rejected or forbidden, and no unlikely guess.
    /// </summary>
    internal IEnumerable<(string Source, Translation Translation)> TrustedPairs() =>
        from entry in Entries
        from sense in entry.Senses
        from term in sense.Synonyms.Prepend(entry.Source)
        from translation in sense.Translations
        where IsAllowed(term) && IsAllowed(translation.Term)
        where translation.Term.Status != TermStatus.Proposed || (translation.Confidence ?? 1) >= 0.5
        select (term.Text, translation);

    private static bool IsAllowed(Term term) => term.Status is not (TermStatus.Rejected or TermStatus.Forbidden);
}
