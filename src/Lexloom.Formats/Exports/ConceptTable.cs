using System.Text;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Exports;

/// <summary>One meaning with its terms in every language, as a row of a termbase.</summary>
/// <param name="Terms">By language.</param>
internal sealed record ConceptRow(int Number, Sense Sense, ILookup<string, Term> Terms)
{
    /// <summary>What is said of the concept and of each of its terms, as one text.</summary>
    public string? Gather(string? ofConcept, Func<Term, string?> ofTerm) =>
        Concept.Join(Terms.SelectMany(terms => terms).Select(ofTerm).Prepend(ofConcept).Distinct());
}

/// <summary>A table for a termbase to import, built a column at a time.</summary>
internal sealed class ConceptTable(List<ConceptRow> rows)
{
    private readonly List<(string Name, Func<ConceptRow, string?> Cell)> columns = [];

    public static IEnumerable<string> LanguagesOf(Glossary glossary) =>
        glossary.TargetLanguages.Prepend(glossary.SourceLanguage).Distinct();

    public static List<ConceptRow> RowsOf(Glossary glossary) =>
    [
        .. from row in GlossaryRows.Senses(glossary).Index()
           let sense = row.Item.Sense
           let sources = sense.Synonyms.Prepend(row.Item.Entry.Source)
           let terms = sources.Select(term => new Translation(term, glossary.SourceLanguage)).Concat(sense.Translations)
           select new ConceptRow(row.Index, sense,
               terms.ToLookup(one => one.Language, one => one.Term with { Context = GlossaryRows.ExampleOf(one) })),
    ];

    public void Add(string name, Func<ConceptRow, string?> cell) => columns.Add((name, cell));

    /// <summary>Adds the column unless it would be empty.</summary>
    public void AddIfUsed(string name, Func<ConceptRow, string?> cell)
    {
        if (rows.Exists(row => cell(row) is not null))
        {
            Add(name, cell);
        }
    }

    /// <param name="isMarked">Whether text gets a byte-order mark, by which Windows programs know UTF-8.</param>
    public void Write(Export export, bool isMarked, char comma = ',')
    {
        if (isMarked && export.To.Extension != ".xlsx")
        {
            export.To.Stream.Write(Encoding.UTF8.Preamble);
        }

        var cells = rows.Select(row => columns.Select(column => column.Cell(row)).ToArray());
        export.WriteTable(cells.Prepend([.. columns.Select(column => column.Name)]), "csv", comma);
    }
}
