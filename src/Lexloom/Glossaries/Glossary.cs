namespace Lexloom.Glossaries;

/// <summary>Terms of one language with their translations in one or more others.</summary>
/// <param name="Entries">In rank order if they were extracted, and in file order if they were read.</param>
public sealed record Glossary(string SourceLanguage, IReadOnlyList<Entry> Entries)
{
    /// <summary>The languages of the translations, in the order first met.</summary>
    public IEnumerable<string> TargetLanguages =>
        Entries.SelectMany(entry => entry.Translations).Select(translation => translation.Language).Distinct();
}
