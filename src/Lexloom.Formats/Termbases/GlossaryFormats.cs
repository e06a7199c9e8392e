using Lexloom.Formats.Importers;
using Lexloom.Formats.Tables;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

/// <summary>Where and how a glossary is written.</summary>
/// <param name="Extension">In lower case with its dot; it picks among the kinds of file that an importer takes.</param>
/// <param name="IsRanked">Whether a table has a row for each translation, and a column of confidence.</param>
internal sealed record Destination(Stream Stream, string Extension, bool IsRanked, Action<string> Warn);

/// <summary>The table that maps a format to its writer.</summary>
internal static class GlossaryFormats
{
    /// <summary>What <c>--format</c> takes.</summary>
    public static IEnumerable<string> Names => Enum.GetNames<GlossaryFormat>().Select(name => name.ToLowerInvariant());

    public static void Write(Glossary glossary, GlossaryFormat format, Destination to)
    {
        Action<Glossary, Destination> write = format switch
        {
            GlossaryFormat.Tsv => (all, _) => WriteSheet(all, "tsv", to),
            GlossaryFormat.Csv => (all, _) => WriteSheet(all, "csv", to),
            GlossaryFormat.Xlsx => (all, _) => WriteSheet(all, "xlsx", to),
            GlossaryFormat.Json => (all, _) => GlossaryJson.Write(to.Stream, all),
            GlossaryFormat.Tbx => (kept, _) => TbxWriter.Write(to.Stream, kept, TbxDialect.Basic2008, to.Warn),
            GlossaryFormat.Tbx3 => (kept, _) => TbxWriter.Write(to.Stream, kept, TbxDialect.BasicV3, to.Warn),
            GlossaryFormat.OmegaT => OmegaTGlossary.Write,
            GlossaryFormat.Weblate => WeblateGlossary.Write,
            GlossaryFormat.MemoQ => TermbaseSheets.MemoQ,
            GlossaryFormat.MultiTerm => TermbaseSheets.MultiTerm,
            GlossaryFormat.Crowdin => TermbaseSheets.Crowdin,
            GlossaryFormat.DeepL => MachineGlossaries.DeepL,
            GlossaryFormat.Google => MachineGlossaries.Google,
            GlossaryFormat.Amazon => MachineGlossaries.Amazon,
            GlossaryFormat.Muse => MachineGlossaries.Muse,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        if (format is GlossaryFormat.Tsv or GlossaryFormat.Csv or GlossaryFormat.Xlsx or GlossaryFormat.Json)
        {
            write(glossary, to);
            return;
        }

        if (format is not (GlossaryFormat.OmegaT or GlossaryFormat.DeepL or GlossaryFormat.Google or GlossaryFormat.Muse))
        {
            WarnOfUnknown(glossary.TargetLanguages.Append(glossary.SourceLanguage), to.Warn);
        }

        write(WithoutRejected(glossary, to), to);
    }

    /// <summary>For a format that names its languages.</summary>
    public static void WarnOfUnknown(IEnumerable<string> languages, Action<string> warn)
    {
        if (languages.Contains(LanguageCode.Unknown))
        {
            warn("The input does not state its languages, and no tool will load this without them. Give --source and --target.");
        }
    }

    private static void WriteSheet(Glossary glossary, string format, Destination to) =>
        TableWriter.Write(to.Stream, format, GlossarySheet.Of(glossary, to.IsRanked, isForReview: format == "xlsx"), to.Warn);

    // Another tool would offer a rejected term like any other.
    private static Glossary WithoutRejected(Glossary glossary, Destination to)
    {
        var rejected = GlossaryRows.Senses(glossary).SelectMany(row => GlossaryRows.Terms(row.Entry, row.Sense))
            .Where(term => term.Status == TermStatus.Rejected).Select(term => term.Text).ToList();
        if (rejected.Count == 0)
        {
            return glossary;
        }

        to.Warn($"Left out {Wording.Count(rejected.Count, "rejected term")}: {Wording.List(rejected)}.");
        return GlossaryRows.Keep(glossary, term => term.Status != TermStatus.Rejected);
    }
}
