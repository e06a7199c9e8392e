using Lexloom.Languages;

namespace Lexloom.Cognates;

/// <summary>Settings for <see cref="CognateFinder"/>.</summary>
public sealed record CognateOptions
{
    /// <summary>The most translations for one term. At least 1; default 5.</summary>
    public int Candidates { get; init { ArgumentOutOfRangeException.ThrowIfLessThan(value, 1); field = value; } } = 5;

    /// <summary>Whether to leave out the answers that the lexicon lacks.</summary>
    public bool ListedOnly { get; init; }

    /// <summary>Whether each translation's note lists its edits, such as <c>ue → u</c>.</summary>
    internal bool NotesEdits { get; init; }

    /// <summary>
    /// For Scherrer's methods, keep only the words among this many best strings. The paper has 10,000.
    /// </summary>
    internal int? Generated { get; init; }

    /// <summary>The code that the glossary gives for the terms' language; default <c>und</c>.</summary>
    public string SourceLanguage { get; init; } = LanguageCode.Unknown;

    /// <summary>The code that the glossary gives for the lexicon's language; default <c>und</c>.</summary>
    public string TargetLanguage { get; init; } = LanguageCode.Unknown;

    /// <summary>0, the default, for one on each core. The result is the same for any number.</summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }
}
