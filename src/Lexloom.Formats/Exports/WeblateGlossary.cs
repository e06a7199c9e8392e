using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Exports;

/// <summary>Writes one language of a Weblate glossary, as TBX or as a table.</summary>
internal static class WeblateGlossary
{
    public static void Write(Glossary glossary, Destination to)
    {
        var export = new Export("Weblate", to);
        glossary = export.Languages(glossary, 1);
        if (to.Extension is ".csv" or ".xlsx")
        {
            // Rows with the same source and context would be taken for one.
            export.HasNoPlaceFor(glossary, Details.AllButPairs);
            var rows = export.Pairs(glossary).GroupBy(pair => pair.Source.Text)
                .SelectMany(same => same.Select((pair, index) =>
                new[] { pair.Source.Text, pair.Target.Term.Text, index == 0 ? "" : TsvWriter.Cell(index + 1) }));
            export.WriteTable(rows.Prepend(["source", "target", "context"]), "csv");
            return;
        }

        // Many versions show only the first term of each language, so every pair gets a concept of its own.
        var entries =
            from row in GlossaryRows.Senses(Export.WithUntranslated(glossary))
            from source in row.Sense.Synonyms.Prepend(row.Entry.Source)
            from targets in row.Sense.Translations.Chunk(1).DefaultIfEmpty([])
            select new Entry(source, [row.Sense with { Synonyms = [], Translations = targets }]);
        TbxWriter.Write(to.Stream, glossary with { Entries = [.. entries] }, TbxDialect.Weblate, to.Warn);
    }
}
