using System.Globalization;
using System.Text.RegularExpressions;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Formats.Termbases;

/// <summary>Reads concepts from the rows of CSV, TSV, XLSX or a MUSE dictionary.</summary>
internal sealed partial class SheetReader(InputFile file, Table table, string? source)
{
    private readonly LanguageCache languages = new();
    private readonly SheetLayout layout = new(table.Columns, source);

    public static IEnumerable<Concept> Read(InputFile file, IEnumerable<Table> tables, string? source) =>
        tables.SelectMany(table => new SheetReader(file, table, source).Concepts());

    private List<Concept> Concepts()
    {
        var sense = layout.IndexOf(Field.Sense);
        var merger = new RowMerger(file, isRanked: sense >= 0 || layout.IndexOf(Field.Confidence) >= 0);
        foreach (var row in table.Rows())
        {
            merger.Add(ReadRow(row), row.Line, row[sense]);
        }

        return merger.Concepts;
    }

    private Concept ReadRow(Row row)
    {
        var concept = new Concept(new(file.Name, row.Line))
        {
            Sense = new([])
            {
                Id = Texts(row, Field.Id).FirstOrDefault(),
                Definition = Concept.Join(Texts(row, Field.Definition)),
                SubjectField = Concept.Join(Texts(row, Field.Subject)),
                Note = Concept.Join(Texts(row, Field.Note)),
                Share = Number(row, layout.IndexOf(Field.SenseShare)),
                ContextWords = Concept.Words(row[layout.IndexOf(Field.ContextWords)]),
            },
            Frequency = (int)(Number(row, layout.IndexOf(Field.Frequency)) ?? 0),
        };
        var hasTarget = layout.Sides.Skip(1).Any(side => side.Any(term => row[term.Text].Length > 0));
        foreach (var side in layout.Sides)
        {
            var column = table.Columns[side[0].Text];
            var section = new Section(column.Language ?? languages[row[table.LanguageColumn(column.Role)]], []);
            foreach (var (text, fields) in side)
            {
                // A row that has no translation can only be speaking of its source term.
                var own = hasTarget || side != layout.Sides[0] ? fields : fields.Union(layout.OfTheRow);
                var texts = column.Role == Role.None ? Synonyms(row, text) : [row[text]];
                section.Terms.AddRange(texts.Where(one => one.Length > 0).Select(one =>
                    own.Aggregate(new Translation(new(one), LanguageCode.Unknown),
                        (term, field) => With(term, row, field))));
            }

            concept.Sections.Add(section);
        }

        return concept;
    }

    // MultiTerm and Trados put the synonyms of a language in one cell.
    private string[] Synonyms(Row row, int column)
    {
        var terms = row[column].Split('|', StringSplitOptions.TrimEntries);
        if (terms.Length == 1 || terms.Contains(""))
        {
            return [row[column]];
        }

        file.Warn(row.Line,
            "A | in a cell was taken to separate synonyms. To keep it, head the columns source and target.");
        return terms;
    }

    private IEnumerable<string> Texts(Row row, Field field) =>
        layout.OfTheConcept[field].Select(column => row[column]).Where(text => text.Length > 0);

    private Translation With(Translation translation, Row row, int column)
    {
        var evidence = translation.Evidence ?? new();
        return row[column].Length == 0 ? translation : table.Columns[column].Field switch
        {
            Field.Confidence => translation with { Confidence = Number(row, column) },
            Field.Count => translation with { Evidence = evidence with { Count = (int)(Number(row, column) ?? 0) } },
            Field.Share => translation with { Evidence = evidence with { Share = Number(row, column) ?? 0 } },
            var field => translation with { Term = With(translation.Term, field, row, row[column]) },
        };
    }

    private Term With(Term term, Field field, Row row, string text) => field switch
    {
        Field.Status => TermLabels.WithStatus(term, text) ?? KeepAsNote(term, row, text),
        Field.Forbidden when Flag(row, text) => term with { Status = TermStatus.Forbidden },
        Field.Preferred when Flag(row, text) && term.Status != TermStatus.Forbidden =>
            term with { Status = TermStatus.Preferred },
        Field.NeverTranslated => term with { IsNeverTranslated = Flag(row, text) },
        Field.Translatable => term with { IsNeverTranslated = !Flag(row, text) },
        Field.CaseSensitive => term with { IsCaseSensitive = Flag(row, text) },
        Field.PartOfSpeech => term with { PartOfSpeech = TermLabels.ParsePartOfSpeech(text) },
        Field.Definition => term with { Definition = text },
        Field.Note => term with { Note = Concept.Join(term.Note, text) },
        Field.Context => term with { Context = Concept.Join(term.Context, text) },
        Field.Variants => term with
        {
            Variants = [.. text.Split("; ").Select(form => new Variant(form, VariantKind.Spelling, 0))],
        },
        Field.Info => term with
        {
            Status = text.Contains("NonTerm") ? TermStatus.Forbidden : term.Status,
            IsCaseSensitive = text.Contains("CaseSense"),
        },
        _ => term,
    };

    private Term KeepAsNote(Term term, Row row, string text)
    {
        file.Warn(row.Line, $"The status '{text}' is not a known one, so it was kept as a note.");
        return term with { Note = Concept.Join(term.Note, $"Status: {text}") };
    }

    private bool Flag(Row row, string text) => TermLabels.ParseFlag(text) ?? throw NotAFlag(row, text);

    private InputException NotAFlag(Row row, string text) => new(new(file.Name, row.Line),
        $"'{text}' stands in a column that takes yes or no.", "Write yes or no there, or rename the column.");

    // Spreadsheets write 0.93 as 0,93 in many countries, or as 93%.
    private double? Number(Row row, int column)
    {
        var isFraction = column >= 0
            && table.Columns[column].Field is Field.Confidence or Field.Share or Field.SenseShare;
        var digits = isFraction
            ? row[column].Replace(',', '.').TrimEnd('%', ' ', '\u00A0')
            : Grouping().Replace(row[column], "");
        if (double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number))
        {
            return row[column].EndsWith('%') ? number / 100 : number;
        }

        if (row[column].Length > 0)
        {
            var field = table.Columns[column].Field is not Field.SenseShare and var named ? named : Field.Share;
            file.Warn(row.Line, $"The {field.ToString().ToLowerInvariant()} is not a number, and was left out.");
        }

        return null;
    }

    // What sets off the thousands of a count, or ends it with .00.
    [GeneratedRegex(@"[.,'\s](?=\d{3})|[.,]0+$")]
    private static partial Regex Grouping();
}
