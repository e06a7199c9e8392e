using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Exports;

/// <summary>Writes a glossary under the headers that Crowdin detects, or as TBX.</summary>
internal static class CrowdinGlossary
{
    public static void Write(Glossary glossary, Destination to)
    {
        if (to.Extension == ".tbx")
        {
            TbxWriter.Write(to.Stream, glossary, TbxDialect.Basic2008, to.Warn);
            return;
        }

        var export = new Export("Crowdin", to);
        export.HasNoPlaceFor(glossary, Details.Ids | Details.CaseMarks | Details.Examples);
        var table = new ConceptTable([.. ConceptTable.RowsOf(glossary).SelectMany(RowForEachSynonym)]);
        foreach (var language in ConceptTable.LanguagesOf(glossary))
        {
            Add("Term", term => term.Text);
            Add("Description", term => term.Definition);
            Add("Part of Speech", term => TermLabels.PartOfSpeechOf(term)?.Replace("properNoun", "proper noun"));
            Add("Status", StatusOf);
            Add("Note", term => term.Note);

            void Add(string name, Func<Term, string?> cell) =>
                table.AddIfUsed($"{name} [{language}]", row => row.Terms[language].Select(cell).FirstOrDefault());
        }

        table.AddIfUsed("Concept Definition", row => row.Sense.Definition);
        table.AddIfUsed("Concept Subject", row => row.Sense.SubjectField);
        table.AddIfUsed("Concept Note", row => row.Sense.Note);
        table.AddIfUsed("Concept Translatable",
            row => row.Terms[glossary.SourceLanguage].First().IsNeverTranslated ? "false" : null);
        table.Write(export, isMarked: false);
    }

    // A table has one column for a language's term. A language that has run out of synonyms repeats its first.
    private static IEnumerable<ConceptRow> RowForEachSynonym(ConceptRow row) =>
        from index in Enumerable.Range(0, row.Terms.Max(terms => terms.Count()))
        let terms = row.Terms.ToLookup(all => all.Key, all => all.ElementAtOrDefault(index) ?? all.First())
        select row with { Terms = terms };

    private static string? StatusOf(Term term) => term.Status switch
    {
        TermStatus.Preferred => "preferred",
        TermStatus.Accepted => "admitted",
        TermStatus.Forbidden => term.IsSuperseded ? "obsolete" : "not recommended",
        _ => null,
    };
}
