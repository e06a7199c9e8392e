using Lexloom.Formats.Tables;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

/// <summary>Where a glossary is written to.</summary>
/// <param name="Extension">In lower case with its dot; it picks among the kinds of file that an importer takes.</param>
internal sealed record Destination(Stream Stream, string Extension, Action<string> Warn);

/// <summary>The table that maps a format's name to its writer.</summary>
internal static class GlossaryFormats
{
    public static readonly string[] Names = ["tsv", "csv", "xlsx", "tbx", "tbx3", "json"];

    /// <param name="isRanked">Whether a table has a row for each translation, and a column of confidence.</param>
    public static void Write(Glossary glossary, string format, Destination to, bool isRanked)
    {
        switch (format)
        {
            case "tsv" or "csv" or "xlsx":
                TableWriter.Write(to.Stream, format, GlossarySheet.Of(glossary, isRanked, format == "xlsx"), to.Warn);
                break;
            case "json":
                GlossaryJson.Write(to.Stream, glossary);
                break;
            default:
                WarnOfUnknownLanguages(glossary, to);
                var kept = GlossaryRows.Keep(glossary, term => term.Status != TermStatus.Rejected);
                TbxWriter.Write(to.Stream, kept, format == "tbx3" ? TbxDialect.BasicV3 : TbxDialect.Basic2008, to.Warn);
                break;
        }
    }

    private static void WarnOfUnknownLanguages(Glossary glossary, Destination to)
    {
        if (glossary.TargetLanguages.Append(glossary.SourceLanguage).Contains(LanguageCode.Unknown))
        {
            to.Warn("The input does not state its languages, and importers need them. Give --source and --target.");
        }
    }
}
