using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Lexloom.Cli;

/// <summary>
/// A glossary as a terminal shows it: a row for each translation, and an example where there is room.
/// </summary>
internal static class GlossaryTable
{
    private const int BarLength = 5;
    private const int ContextWordsShown = 2;
    private const int NarrowestExample = 30;

    private static readonly Style Bold = new(decoration: Decoration.Bold);
    private static readonly Style Dim = new(decoration: Decoration.Dim);

    public static Table Of(Glossary glossary, int width)
    {
        var rows = glossary.Entries.SelectMany(Rows).ToList();
        var languages = glossary.TargetLanguages.ToList();
        List<Column> columns =
        [
            new(Heading(glossary.SourceLanguage, "Term"), row => row.IsFirst ? Sources(row.Entry) : "")
            {
                Style = _ => Bold,
            },
            new("Sense", row => row.OpensSense ? SenseLabel(row.Entry, row.Sense) : null) { Style = _ => Dim },
            new("", row => languages.Count > 1 ? row.Translation?.Language : null) { Style = _ => Dim },
            new(Heading(languages is [var only] ? only : LanguageCode.Unknown, "Translation"),
                row => row.Translation is { } translation ? Labelled(translation.Term) : "–")
            {
                Style = row => row.IsBest ? Style.Plain : Dim,
            },
            new("Confidence", row => row.Translation?.Confidence is { } value ? Bar(value) : null) { Style = Colour },
            new("Count", row => row.Count > 0 ? $"{row.Count:N0}" : null) { IsNumber = true },
            new("Share", row => row.Share is { } share ? $"{100 * share:0}%" : null) { IsNumber = true },
            new("Note", row => row.Translation?.Term.Note) { Style = _ => Dim },
        ];
        var widths = columns.ConvertAll(column => rows.Max(row => column.Text(row)?.GetCellWidth()) ?? 0);
        columns = [.. columns.Where((_, index) => widths[index] > 0 || index is 0 or 3)];

        // Each column costs its padding and a border.
        var room = width - widths.Sum(one => one > 0 ? Math.Max(one, BarLength) + 3 : 0) - 6;
        var hasExamples = room >= NarrowestExample && rows.Exists(row => row.Example is not null);
        var headings = columns.Select(column => column.Heading);
        var table = Tables.Empty(hasExamples ? headings.Append("Example") : headings);
        foreach (var (index, column) in columns.Index())
        {
            table.Columns[index].Alignment = column.IsNumber ? Justify.Right : Justify.Left;
            table.Columns[index].NoWrap = column.IsNumber || column.Heading == "Confidence";
        }

        foreach (var row in rows)
        {
            var cells = columns.Select(column => (IRenderable)Tables.Cell(column.Text(row) ?? "", column.Style(row)));
            table.AddRow(hasExamples ? cells.Append(Excerpt(row.Example, room)) : cells);
        }

        return table;
    }

    private static IEnumerable<Row> Rows(Entry entry) => entry.Senses
        .SelectMany((sense, number) => sense.Translations.OrderByDescending(translation => translation.Confidence ?? 1)
            .GroupBy(translation => translation.Language)
            .SelectMany((language, order) => language.Select((translation, rank) =>
                new Row(entry, number, translation, order + rank == 0, rank == 0 || translation.Confidence is null))))
        .DefaultIfEmpty(new(entry, 0, null, OpensSense: true, IsBest: false))
        .Select((row, index) => row with { IsFirst = index == 0 });

    private static string? SenseLabel(Entry entry, int sense) => entry.Senses.Count < 2 ? null
        : $"{sense + 1} {string.Join(", ", entry.Senses[sense].ContextWords.Take(ContextWordsShown))}".TrimEnd();

    private static string Heading(string language, string otherwise) =>
        language == LanguageCode.Unknown ? otherwise : LanguageCode.NameOf(language);

    private static string Sources(Entry entry) =>
        string.Join("; ", entry.Senses.SelectMany(sense => sense.Synonyms).Prepend(entry.Source)
            .Select(Labelled).Distinct());

    private static string Labelled(Term term) =>
        (term.IsNeverTranslated ? "never translated" : TermLabels.StatusOf(term)) is { } label
            ? $"{term.Text} ({label})"
            : term.Text;

    private static string Bar(double confidence)
    {
        var filled = Math.Clamp((int)Math.Round(confidence * BarLength), 0, BarLength);
        return $"{new string('●', filled)}{new string('·', BarLength - filled)} {confidence:0.00}";
    }

    private static Style Colour(Row row) => row.Translation?.Confidence switch
    {
        >= 0.8 => new(Color.Green),
        >= 0.5 => new(Color.Yellow),
        _ => Dim,
    };

    /// <summary>As much of the passage around its term as fits on one line.</summary>
    public static Paragraph Excerpt(Passage? passage, int room)
    {
        if (passage is null || passage.Term.End.GetOffset(passage.Text.Length) > passage.Text.Length)
        {
            return new("");
        }

        var text = Terminal.Printable(passage.Text).Replace('\n', ' ');
        var (before, term, after) = (text[..passage.Term.Start], text[passage.Term], text[passage.Term.End..]);
        var spare = Math.Max(0, room - term.GetCellWidth());
        before = Clip(before, Math.Max(spare / 2, spare - after.GetCellWidth()), keepsEnd: true);
        after = Clip(after, spare - before.GetCellWidth(), keepsEnd: false);
        return new Paragraph().Append(before, Dim).Append(term).Append(after, Dim);
    }

    private static string Clip(string text, int room, bool keepsEnd)
    {
        if (text.GetCellWidth() <= room)
        {
            return text;
        }

        var (letters, used) = (text.EnumerateRunes().Select(letter => letter.ToString()), 1);
        var kept = (keepsEnd ? letters.Reverse() : letters)
            .TakeWhile(letter => (used += letter.GetCellWidth()) <= room).ToList();

        // Half a word reads badly, in the scripts that have spaces.
        var words = kept.LastIndexOf(" ") is >= 0 and var space ? kept[..(space + 1)] : kept;
        return keepsEnd ? $"…{string.Concat(Enumerable.Reverse(words))}" : $"{string.Concat(words)}…";
    }

    /// <param name="IsBest">Whether no other translation of its sense and language is ranked above it.</param>
    private sealed record Row(Entry Entry, int Sense, Translation? Translation, bool OpensSense, bool IsBest)
    {
        public bool IsFirst { get; init; }

        public int Count => Translation?.Evidence?.Count ?? 0;

        /// <summary>Only where there are rivals: it says more of a second translation than confidence does.</summary>
        public double? Share => Translation is { Evidence.Share: > 0 and var share, Language: var language }
            && Entry.Translations.Count(one => one.Language == language) > 1 ? share : null;

        public Passage? Example => Translation?.Evidence is { Examples: [var first, ..] } ? first.Target : null;
    }

    private sealed record Column(string Heading, Func<Row, string?> Text)
    {
        public Func<Row, Style> Style { get; init; } = _ => Spectre.Console.Style.Plain;

        public bool IsNumber { get; init; }
    }
}
