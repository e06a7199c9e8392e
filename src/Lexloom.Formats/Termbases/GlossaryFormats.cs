using Lexloom.Formats.Exports;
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
        if (format == GlossaryFormat.Json)
        {
            GlossaryJson.Write(to.Stream, glossary);
        }
        else if (format is GlossaryFormat.Tsv or GlossaryFormat.Csv or GlossaryFormat.Xlsx)
        {
            var rows = GlossarySheet.Of(glossary, to.IsRanked, isForReview: format == GlossaryFormat.Xlsx);
            TableWriter.Write(to.Stream, format.ToString().ToLowerInvariant(), rows, to.Warn);
        }
        else
        {
            var (write, namesLanguages) = ForOtherTools(format);
            WarnOfUnknown(namesLanguages ? [glossary.SourceLanguage, .. glossary.TargetLanguages] : [], to.Warn);
            write(WithoutRejected(glossary, to), to);
        }
    }

    /// <summary>For a format that names its languages.</summary>
    public static void WarnOfUnknown(IEnumerable<string> languages, Action<string> warn)
    {
        if (languages.Contains(LanguageCode.Unknown))
        {
            warn("The input does not state its languages, which this format needs. Give --source and --target.");
        }
    }

    private static (Action<Glossary, Destination> Write, bool NamesLanguages) ForOtherTools(GlossaryFormat format) =>
        format switch
        {
            GlossaryFormat.Tbx => ((all, to) => TbxWriter.Write(to.Stream, all, TbxDialect.Basic2008, to.Warn), true),
            GlossaryFormat.Tbx3 => ((all, to) => TbxWriter.Write(to.Stream, all, TbxDialect.BasicV3, to.Warn), true),
            GlossaryFormat.OmegaT => (OmegaTGlossary.Write, false),
            GlossaryFormat.Weblate => (WeblateGlossary.Write, true),
            GlossaryFormat.MemoQ => (MemoQGlossary.Write, true),
            GlossaryFormat.MultiTerm => (MultiTermGlossary.Write, true),
            GlossaryFormat.Crowdin => (CrowdinGlossary.Write, true),
            GlossaryFormat.DeepL => (MachineGlossaries.DeepL, false),
            GlossaryFormat.Google => (MachineGlossaries.Google, false),
            GlossaryFormat.Amazon => (MachineGlossaries.Amazon, true),
            GlossaryFormat.Muse => (MachineGlossaries.Muse, false),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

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
