using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

/// <summary>
/// Lays a glossary out as the table that TSV, CSV and XLSX share, and that <see cref="SheetReader"/> reads.
/// </summary>
/// <remarks>
/// Ranked candidates each get a row. A termbase gets a row for each concept and language, synonyms beside it.
/// </remarks>
internal static class GlossarySheet
{
    /// <summary>The column in which a reviewer decides on a row.</summary>
    private const string Decision = "target status";

    /// <returns>
    /// The header, then the rows. A column that would be empty is left out, unless it is in the contract.
    /// </returns>
    public static IEnumerable<string?[]> Of(Glossary glossary, bool isRanked, bool isForReview = false)
    {
        var rows = (isRanked ? Candidates(glossary) : Concepts(glossary)).ToList();
        string[] always = isRanked ? ["source", "target", "confidence", "language"] : ["source", "target"];
        var columns = Columns(glossary, rows)
            .Where(column => always.Contains(column.Name) || (isForReview && column.Name == Decision)
                || rows.Exists(row => !string.IsNullOrEmpty(column.Cell(row))))
            .OrderBy(column => always.Contains(column.Name) ? 0 : IsSynonym(column.Name) ? 1 : 2)
            .ToList();
        return rows.Select(row => columns.Select(column => column.Cell(row)).ToArray())
            .Prepend([.. columns.Select(column => column.Name)]);
    }

    private static IEnumerable<Line> Candidates(Glossary glossary) =>
        from entry in glossary.Entries
        from line in entry.Senses
            .SelectMany((sense, index) => sense.Translations.Select(target => new Line(entry, sense, index, [target])))
            .OrderByDescending(line => line.Targets[0].Confidence ?? 1)
            .DefaultIfEmpty(new(entry, entry.Senses is [var only] ? only : new([]), 0, []))
        where line.Targets.Count > 0 || entry.Source.IsNeverTranslated || entry.Source.Status != TermStatus.Proposed
        select line;

    private static IEnumerable<Line> Concepts(Glossary glossary) =>
        from entry in glossary.Entries
        from sense in entry.Senses.DefaultIfEmpty(new([])).Index()
        from targets in sense.Item.Translations.GroupBy(target => target.Language, (_, same) => same.ToList())
            .DefaultIfEmpty([])
        select new Line(entry, sense.Item, sense.Index, targets);

    private static IEnumerable<Column> Columns(Glossary glossary, List<Line> rows)
    {
        var isSplit = glossary.TargetLanguages.Skip(1).Any();
        var numbersSenses = rows.Exists(row => row is { Index: > 0, Sense.Id: null }
            && (isSplit || row.First?.Confidence is not null));
        return
        [
            new("source", row => row.Entry.Source.Text),
            new("target", row => row.First?.Term.Text),
            new("confidence", row => row.First?.Confidence is { } confidence ? TsvWriter.Cell(confidence) : null),
            new("language", row => row.First is { Language: LanguageCode.Unknown, Confidence: null }
                ? null
                : row.First?.Language),
            new(Decision, row => row.First is { } first ? TermLabels.StatusOf(first.Term) : null),
            new("count", row => Positive(row.First?.Evidence?.Count)),
            new("share", row => row.First?.Evidence is { Share: > 0 and var share } ? TsvWriter.Cell(share) : null),
            new("frequency", row => Positive(row.Entry.Frequency)),
            new("source example", row => row.Entry.Source.Context
                ?? (row.First?.Evidence is { Examples: [var first, ..] } ? first.Source.Text : null)),
            new("target example", row => row.First is { } first ? GlossaryRows.ExampleOf(first) : null),
            new("source language", _ => glossary.SourceLanguage is not LanguageCode.Unknown and var known
                ? known
                : null),
            new("sense", row => numbersSenses ? TsvWriter.Cell(row.Index + 1) : null),
            new("sense share", row => row.Sense.Share is { } share ? TsvWriter.Cell(share) : null),
            new("context words", row => string.Join("; ", row.Sense.ContextWords)),
            new("concept id", row => row.Sense.Id),
            new("subject field", row => row.Sense.SubjectField),
            new("definition", row => row.Sense.Definition),
            new("note", row => row.Sense.Note),
            .. Side("source", rows, row => [row.Entry.Source, .. row.Sense.Synonyms]),
            .. Side("target", rows, row => [.. row.Targets.Select(target => target.Term)]),
        ];
    }

    private static IEnumerable<Column> Side(string side, List<Line> rows, Func<Line, Term[]> termsOf)
    {
        (string Suffix, Func<Term, string?> Cell)[] fields =
        [
            ("", term => term.Text),
            (" status", TermLabels.StatusOf),
            (" part of speech", TermLabels.PartOfSpeechOf),
            (" case sensitive", term => term.IsCaseSensitive ? "yes" : null),
            (" never translate", term => term.IsNeverTranslated ? "yes" : null),
            (" definition", term => term.Definition),
            (" note", term => term.Note),
            (" example", term => term.Context),
            (" variants", term => string.Join("; ", term.Variants.Select(variant => variant.Text))),
        ];
        return
            from index in Enumerable.Range(0, rows.Select(row => termsOf(row).Length).DefaultIfEmpty().Max())
            from field in fields
            let name = (index == 0 ? side : $"{side} {TsvWriter.Cell(index + 1)}") + field.Suffix
            where index > 0 || (field.Suffix is not ("" or " example") && name != Decision)
            select new Column(name, row => termsOf(row).Skip(index).Select(field.Cell).FirstOrDefault());
    }

    private static bool IsSynonym(string name) => char.IsAsciiDigit(name[^1]);

    private static string? Positive(int? number) => number > 0 ? TsvWriter.Cell(number.Value) : null;

    private sealed record Column(string Name, Func<Line, string?> Cell);

    /// <param name="Index">Which of the entry's senses it is.</param>
    private sealed record Line(Entry Entry, Sense Sense, int Index, List<Translation> Targets)
    {
        public Translation? First => Targets.FirstOrDefault();
    }
}
