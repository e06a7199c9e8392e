using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Review.Projects;

/// <summary>Gives a run's languages the project's codes: one file's <c>fr-FR</c> is another's <c>fr</c>.</summary>
internal sealed class TargetCodes(IReadOnlyList<string> own, IReadOnlyList<string> given)
{
    private readonly Dictionary<string, string> codes =
        given.ToDictionary(code => code, code => own.Contains(code) ? code : Adopt(code, own.Except(given)));

    public IEnumerable<string> Given => given.Select(code => codes[code]);

    public Bitext Of(Bitext bitext) => new(bitext.Pairs, bitext.SourceLanguage, codes[bitext.TargetLanguage]);

    public Glossary Of(Glossary glossary) => glossary with
    {
        Entries = [.. glossary.Entries.Select(entry => entry with { Senses = [.. entry.Senses.Select(Of)] })],
    };

    /// <summary>The one free code of the project that can stand for a new code; else that code itself.</summary>
    private static string Adopt(string code, IEnumerable<string> free) =>
        free.Where(known => code == LanguageCode.Unknown || LanguageCode.Matches(known, code)).ToList() is [var only]
            ? only
            : code;

    private Sense Of(Sense sense) => sense with
    {
        Translations = [.. sense.Translations.Select(one => one with { Language = codes[one.Language] })],
    };
}
