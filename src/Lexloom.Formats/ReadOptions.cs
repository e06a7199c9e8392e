using System.Text;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats;

/// <summary>Settings for <see cref="BitextFile"/> and <see cref="GlossaryFile"/> when they read.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// A code or name such as <c>en</c>, <c>en_US</c> or <c>English</c>; null for the file's own source.
    /// </summary>
    public string? SourceLanguage { get; init => field = value is null ? null : Code(value); }

    /// <summary>The languages of the translations; empty for all that the file has.</summary>
    public IReadOnlyList<string> TargetLanguages { get; init => field = [.. value.Select(Code).Distinct()]; } = [];

    /// <summary>Whether to leave out pairs that XLIFF marks as drafts or as waiting for review.</summary>
    public bool ConfirmedOnly { get; init; }

    /// <summary>
    /// Whether the plural forms that the source language lacks are read too, each with the source's plural.
    /// A check needs them, and they would count one message several times in a glossary.
    /// </summary>
    public bool AllPluralForms { get; init; }

    /// <summary>Whether code inside a document's sentences is put in backticks, which keep it out of terms.</summary>
    public bool QuotesCode { get; init; }

    /// <summary>The encoding of text that has no byte-order mark; null to find it out.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Told of each guess and each loss, in a sentence that is fit to show.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Told what was read and what was left out, a sentence at a time.</summary>
    public Action<string>? OnSummary { get; init; }

    /// <summary>Whether it is an error that one target language has no pairs, though another has.</summary>
    internal bool NeedsEveryTarget { get; init; } = true;

    internal InputSettings Settings => new()
    {
        Encoding = Encoding,
        Languages = [.. TargetLanguages.Append(SourceLanguage).OfType<string>()],
        Warn = message => OnWarning?.Invoke(message),
    };

    internal void Summarize(Bitexts.PairReader reader) =>
        reader.Summary().ToList().ForEach(line => OnSummary?.Invoke(line));

    private static string Code(string language) => language == LanguageCode.Unknown ? language
        : LanguageCode.Parse(language)
            ?? throw new ArgumentException($"'{language}' is not a language.", nameof(language));
}
