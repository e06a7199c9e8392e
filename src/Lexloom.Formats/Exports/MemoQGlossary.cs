using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Exports;

/// <summary>Writes a term base under the column names of memoQ's own CSV export.</summary>
internal static class MemoQGlossary
{
    public static void Write(Glossary glossary, Destination to)
    {
        var export = new Export("memoQ", to);
        var rows = ConceptTable.RowsOf(Export.WithUntranslated(glossary));
        var hasOwnIds = rows.TrueForAll(row => row.Sense.Id is [_, ..] id && id.All(char.IsAsciiDigit))
            && rows.DistinctBy(row => row.Sense.Id).Count() == rows.Count;
        export.HasNoPlaceFor(glossary, Details.Approvals | (hasOwnIds ? Details.None : Details.Ids));

        var table = new ConceptTable(rows);
        table.Add("Entry_ID", row => hasOwnIds ? row.Sense.Id : TsvWriter.Cell(row.Number));
        table.Add("Entry_Subject", row => row.Sense.SubjectField);
        table.Add("Entry_Note", row => row.Gather(row.Sense.Note, term => term.Note));
        foreach (var language in ConceptTable.LanguagesOf(glossary))
        {
            var name = LanguageCode.NameOf(language).Replace(' ', '_').Replace("(", "").Replace(")", "")
                .Replace(",", "");
            table.Add($"{name}_Def", row => Concept.Join(row.Terms[language].Select(term => term.Definition)
                .Prepend(language == glossary.SourceLanguage ? row.Sense.Definition : null)));
            var synonyms = rows.Select(row => row.Terms[language].Count()).Append(1).Max();
            foreach (var index in Enumerable.Range(0, synonyms))
            {
                table.Add(name, row => TermIn(row)?.Text);
                table.Add("Term_Info", row => TermIn(row) is { } term ? Info(term) : null);
                table.Add("Term_Example", row => TermIn(row)?.Context);

                Term? TermIn(ConceptRow row) => row.Terms[language].ElementAtOrDefault(index);
            }
        }

        table.Write(export, isMarked: true, comma: ';');
    }

    private static string Info(Term term) => (term.IsCaseSensitive ? "CaseSense" : "CasePermissive") + ";HalfPrefix"
        + (term.Status == TermStatus.Forbidden ? ";NonTerm" : "");
}
