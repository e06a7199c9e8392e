using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Exports;

/// <summary>Writes a table for MultiTerm and Trados: language names as headers, and synonyms in one cell.</summary>
internal static class MultiTermGlossary
{
    public static void Write(Glossary glossary, Destination to)
    {
        var export = new Export("MultiTerm", to);
        export.HasNoPlaceFor(glossary, Details.Approvals | Details.CaseMarks | Details.Examples);
        var terms = GlossaryRows.Senses(glossary).SelectMany(row => GlossaryRows.Terms(row.Entry, row.Sense)).ToList();
        export.LeftOut("cannot mark one of a cell's synonyms as forbidden",
            terms.Where(term => term.Status == TermStatus.Forbidden).Select(term => term.Text));
        export.LeftOut("splits a cell at each |", terms.Select(term => term.Text).Where(text => text.Contains('|')));
        var kept = GlossaryRows.Keep(glossary, term => term.Status != TermStatus.Forbidden && !term.Text.Contains('|'));

        var table = new ConceptTable(ConceptTable.RowsOf(Export.WithUntranslated(kept)));
        foreach (var language in ConceptTable.LanguagesOf(glossary))
        {
            table.Add(LanguageCode.NameOf(language),
                row => string.Join('|', row.Terms[language].Select(one => one.Text)));
        }

        table.AddIfUsed("Concept ID", row => row.Sense.Id);
        table.AddIfUsed("Subject", row => row.Sense.SubjectField);
        table.AddIfUsed("Definition", row => row.Gather(row.Sense.Definition, term => term.Definition));
        table.AddIfUsed("Note", row => row.Gather(row.Sense.Note, term => term.Note));
        table.Write(export, isMarked: true);
    }
}
