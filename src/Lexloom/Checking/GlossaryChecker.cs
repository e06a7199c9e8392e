using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>What a check of one target language found.</summary>
/// <param name="Language">As the input names it, or else as the glossary or the text shows.</param>
/// <param name="HasTranslations">Whether the glossary has any in this language. Names are checked without.</param>
/// <param name="Checked">How many times the source has a term that the glossary says something about.</param>
internal sealed record CheckResult(string Language, bool HasTranslations, int Checked, List<Finding> Findings)
{
    /// <summary>Whether the glossary seems to be in another script than the translations.</summary>
    public bool DiffersInScript { get; init; }
}

/// <summary>Finds where translations depart from a glossary.</summary>
public static class GlossaryChecker
{
    /// <summary>The findings in the order of the pairs, with at most one for each term of a pair.</summary>
    /// <remarks>Only the glossary's translations into the bitext's target language count.</remarks>
    /// <exception cref="ArgumentException">The glossary's source language is not the bitext's.</exception>
    public static IReadOnlyList<Finding> Check(Bitext bitext, Glossary glossary, CheckOptions? options = null,
        IProgress<StageProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(bitext);
        ArgumentNullException.ThrowIfNull(glossary);
        string[] sources = [LanguageCode.Primary(bitext.SourceLanguage), LanguageCode.Primary(glossary.SourceLanguage)];
        if (sources[0] != sources[1] && !sources.Contains(LanguageCode.Unknown))
        {
            throw new ArgumentException(
                $"The glossary translates from {sources[1]}, and the bitext from {sources[0]}.", nameof(glossary));
        }

        return Run([bitext], glossary, new(options?.Threads ?? 0, progress, cancellationToken))[0].Findings;
    }

    /// <param name="bitexts">Of one source language. A segment that they share is analysed once.</param>
    internal static List<CheckResult> Run(IReadOnlyList<Bitext> bitexts, Glossary glossary, Job job)
    {
        string[] listed = [.. glossary.TargetLanguages];
        var named = bitexts.Select(bitext => new Bitext(bitext.Pairs,
            Known(bitext.SourceLanguage, [glossary.SourceLanguage]), Known(bitext.TargetLanguage, listed))
            .WithLanguages()).ToList();
        var segments = new Vocabulary();
        var sourceOfPair = named.ConvertAll(bitext =>
            bitext.Pairs.Select(pair => segments.Add(Markup.Blank(pair.Source))).ToArray());
        var source = new SourceText(segments.Words, named[0].SourceLanguage, Headword.AllOf(glossary), job);
        return [.. named.Zip(sourceOfPair, (bitext, own) =>
        {
            var codes = CodesFor(bitext.TargetLanguage, listed);
            var check = new LanguageCheck(source, own, bitext, codes);
            var findings = check.Run(job);
            return new CheckResult(bitext.TargetLanguage, codes.Count > 0, check.Checked, findings)
            {
                DiffersInScript = ScriptMismatch.IsLikely(bitext.TargetLanguage, check.Checked, findings),
            };
        })];

        static string Known(string language, string[] others) =>
            language == LanguageCode.Unknown && others is [var only] ? only : language;
    }

    // A glossary for "pt" serves "pt-BR", unless it has a column for that too.
    private static HashSet<string> CodesFor(string language, string[] listed) => listed.Contains(language)
        ? [language]
        : [.. listed.Where(code => code == LanguageCode.Unknown || LanguageCode.Matches(code, language))];
}
