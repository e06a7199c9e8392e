using System.Text;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Importers;

/// <summary>Writes the tables that memoQ, MultiTerm and Crowdin import: a row for each concept, with all its languages.</summary>
internal static class TermbaseSheets
{
    public static void MemoQ(Glossary glossary, Destination to)
    {
        var export = new Export("memoQ", to);
        var concepts = Concepts(Export.WithUntranslated(glossary));
        var hasOwnIds = concepts.TrueForAll(concept => concept.Sense.Id is [_, ..] id && id.All(char.IsAsciiDigit))
            && concepts.DistinctBy(concept => concept.Sense.Id).Count() == concepts.Count;
        export.HasNoPlaceFor(glossary, Details.Approvals | (hasOwnIds ? Details.None : Details.Ids));
        List<Column> columns =
        [
            new("Entry_ID", concept => hasOwnIds ? concept.Sense.Id : TsvWriter.Cell(concept.Number)),
            new("Entry_Subject", concept => concept.Sense.SubjectField),
            new("Entry_Note", concept => Joined(concept.Terms.SelectMany(terms => terms).Select(term => term.Note).Prepend(concept.Sense.Note))),
        ];
        foreach (var language in Languages(glossary))
        {
            var name = string.Join('_', LanguageCode.NameOf(language).Split([' ', '(', ')', ','], StringSplitOptions.RemoveEmptyEntries));
            columns.Add(new($"{name}_Def", concept => Joined(concept.Terms[language].Select(term => term.Definition)
                .Prepend(language == glossary.SourceLanguage ? concept.Sense.Definition : null))));
            columns.AddRange(ForEachSynonym(concepts, language,
                (name, term => term.Text),
                ("Term_Info", term => $"{(term.IsCaseSensitive ? "CaseSense" : "CasePermissive")};HalfPrefix"
                    + (term.Status == TermStatus.Forbidden ? ";NonTerm" : "")),
                ("Term_Example", term => term.Context)));
        }

        Write(export, concepts, columns, isMarked: true, comma: ';');
    }

    public static void MultiTerm(Glossary glossary, Destination to)
    {
        var export = new Export("MultiTerm", to);
        export.HasNoPlaceFor(glossary, Details.Approvals | Details.CaseMarks | Details.Examples);

        // Synonyms share a cell, so nothing can be said of one alone.
        var terms = GlossaryRows.Senses(glossary).SelectMany(row => GlossaryRows.Terms(row.Entry, row.Sense)).ToList();
        export.LeftOut("cannot mark one of a cell's synonyms as forbidden",
            terms.Where(term => term.Status == TermStatus.Forbidden).Select(term => term.Text));
        export.LeftOut("splits a cell at each |", terms.Select(term => term.Text).Where(text => text.Contains('|')));
        var concepts = Concepts(Export.WithUntranslated(
            GlossaryRows.Keep(glossary, term => term.Status != TermStatus.Forbidden && !term.Text.Contains('|'))));
        Column[] fields =
        [
            new("Concept ID", concept => concept.Sense.Id),
            new("Subject", concept => concept.Sense.SubjectField),
            new("Definition", concept => Joined(concept.Terms.SelectMany(all => all).Select(term => term.Definition).Prepend(concept.Sense.Definition))),
            new("Note", concept => Joined(concept.Terms.SelectMany(all => all).Select(term => term.Note).Prepend(concept.Sense.Note))),
        ];
        var columns = Languages(glossary).Select(language =>
            new Column(LanguageCode.NameOf(language), concept => string.Join('|', concept.Terms[language].Select(term => term.Text))));
        Write(export, concepts, [.. columns, .. Filled(fields, concepts)], isMarked: true);
    }

    public static void Crowdin(Glossary glossary, Destination to)
    {
        if (to.Extension == ".tbx")
        {
            TbxWriter.Write(to.Stream, glossary, TbxDialect.Basic2008, to.Warn);
            return;
        }

        // A table has one column for each language's term, so synonyms go on further rows.
        var export = new Export("Crowdin", to);
        export.HasNoPlaceFor(glossary, Details.Ids | Details.CaseMarks | Details.Examples);
        List<ConceptRow> rows = [.. Concepts(glossary).SelectMany(concept => Enumerable.Range(0, concept.Terms.Max(terms => terms.Count()))
            .Select(index => concept with
            {
                Terms = concept.Terms.ToLookup(terms => terms.Key, terms => terms.ElementAtOrDefault(index) ?? terms.First()),
            }))];
        var columns = Languages(glossary).SelectMany(language => Filled(ForEachSynonym(rows, language,
            ($"Term [{language}]", term => term.Text),
            ($"Description [{language}]", term => term.Definition),
            ($"Part of Speech [{language}]", term => TermLabels.PartOfSpeechOf(term)?.Replace("properNoun", "proper noun")),
            ($"Status [{language}]", CrowdinStatus),
            ($"Note [{language}]", term => term.Note)), rows));
        Column[] fields =
        [
            new("Concept Definition", row => row.Sense.Definition),
            new("Concept Subject", row => row.Sense.SubjectField),
            new("Concept Note", row => row.Sense.Note),
            new("Concept Translatable", row => row.Terms[glossary.SourceLanguage].First().IsNeverTranslated ? "false" : null),
        ];
        Write(export, rows, [.. columns, .. Filled(fields, rows)], isMarked: false);
    }

    private static string? CrowdinStatus(Term term) => term.Status switch
    {
        TermStatus.Preferred => "preferred",
        TermStatus.Accepted => "admitted",
        TermStatus.Forbidden => term.IsSuperseded ? "obsolete" : "not recommended",
        _ => null,
    };

    private static IEnumerable<string> Languages(Glossary glossary) => glossary.TargetLanguages.Prepend(glossary.SourceLanguage).Distinct();

    private static List<ConceptRow> Concepts(Glossary glossary) => [.. GlossaryRows.Senses(glossary).Select((row, number) =>
        new ConceptRow(number, row.Sense, row.Sense.Synonyms.Prepend(row.Entry.Source)
            .Select(term => new Translation(term, glossary.SourceLanguage)).Concat(row.Sense.Translations)
            .ToLookup(one => one.Language, one => one.Term with { Context = GlossaryRows.ExampleOf(one) })))];

    private static IEnumerable<Column> ForEachSynonym(List<ConceptRow> concepts, string language,
        params (string Name, Func<Term, string?> Cell)[] fields) =>
        from index in Enumerable.Range(0, concepts.Select(concept => concept.Terms[language].Count()).Append(1).Max())
        from field in fields
        select new Column(field.Name, concept => concept.Terms[language].ElementAtOrDefault(index) is { } term ? field.Cell(term) : null);

    private static IEnumerable<Column> Filled(IEnumerable<Column> columns, List<ConceptRow> concepts) =>
        columns.Where(column => concepts.Exists(concept => column.Cell(concept) is not null));

    private static string? Joined(IEnumerable<string?> texts) => texts.Distinct().Aggregate(default(string), Concept.Join);

    /// <param name="isMarked">Whether text starts with a byte-order mark, by which Windows programs know UTF-8.</param>
    private static void Write(Export export, List<ConceptRow> concepts, List<Column> columns, bool isMarked, char comma = ',')
    {
        if (isMarked && export.To.Extension != ".xlsx")
        {
            export.To.Stream.Write(Encoding.UTF8.Preamble);
        }

        var rows = concepts.Select(concept => columns.Select(column => column.Cell(concept)).ToArray());
        export.WriteTable(rows.Prepend([.. columns.Select(column => column.Name)]), "csv", comma);
    }

    /// <param name="Terms">By language.</param>
    private sealed record ConceptRow(int Number, Sense Sense, ILookup<string, Term> Terms);

    private sealed record Column(string Name, Func<ConceptRow, string?> Cell);
}
