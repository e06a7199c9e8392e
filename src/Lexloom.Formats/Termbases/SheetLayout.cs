using Lexloom.Formats.Tables;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

/// <summary>The column that holds a term, and those that say more about it.</summary>
internal sealed record TermColumns(int Text, List<int> Fields);

/// <summary>Works out which term, if any, each column of a glossary speaks of.</summary>
internal sealed class SheetLayout
{
    private readonly Column[] columns;

    /// <param name="source">The language that the user takes for the source, if they said.</param>
    public SheetLayout(Column[] columns, string? source = null)
    {
        this.columns = columns;
        var terms = columns.Index().Where(column => column.Item.Field == Field.Term)
            .Select(column => new TermColumns(column.Index, [])).ToList();
        Sides = [.. terms.GroupBy(term => (columns[term.Text].Role, columns[term.Text].Language))
            .OrderBy(side => side.Key.Role != Role.Source)
            .ThenBy(side => side.Key.Language != source || source is null)
            .ThenBy(side => source is null || side.Key.Language is not { } own || !LanguageCode.Matches(own, source))
            .Select(side => side.ToList())];
        var ofTheConcept = new List<int>();
        foreach (var (index, column) in columns.Index()
            .Where(one => one.Item.Field is not (Field.Term or Field.Unknown)))
        {
            var owners = Owners(index, terms);
            owners.ForEach(term => term.Fields.Add(index));
            ofTheConcept.AddRange(owners.Count == 0 && !column.HasSide ? [index] : []);
        }

        OfTheConcept = ofTheConcept.ToLookup(index => columns[index].Field);
    }

    /// <summary>The synonyms of each language, the source first.</summary>
    public List<List<TermColumns>> Sides { get; }

    public ILookup<Field, int> OfTheConcept { get; }

    /// <summary>The columns that judge a row's translation, or its source term if it has none.</summary>
    public List<int> OfTheRow { get; } = [];

    /// <summary>Whether it says more than a table of sentence pairs would.</summary>
    public bool IsGlossary => Sides.Exists(side => side.Count > 1) || columns.Any(column =>
        column.Field is not (Field.Unknown or Field.Term or Field.Language or Field.Id or Field.Context));

    public int IndexOf(Field field) => Array.FindIndex(columns, column => column.Field == field);

    private List<TermColumns> Owners(int index, List<TermColumns> terms)
    {
        var column = columns[index];
        if (column.HasSide)
        {
            var side = Sides.Find(side => columns[side[0].Text] is var term
                && (column.Role == Role.None ? term.Language == column.Language : term.Role == column.Role)) ?? [];
            var same = side.FindAll(term => columns[term.Text].Number == column.Number);
            return same.Count == 0 ? [] : [same.FindLast(term => term.Text < index) ?? same[0]];
        }

        // A name that is repeated, as in "English, Status, French, Status", belongs to the term before it.
        var isRepeated = columns.Index().Any(other => other.Item == column && terms.Exists(term =>
            term.Text > Math.Min(other.Index, index) && term.Text < Math.Max(other.Index, index)));
        if (isRepeated || column.Field == Field.Info)
        {
            return [.. terms.Where(term => term.Text < index).TakeLast(1)];
        }

        switch (column.Field)
        {
            case Field.Status or Field.Forbidden or Field.Preferred or Field.Confidence or Field.Count or Field.Share:
                OfTheRow.Add(index);
                return [.. Sides.Skip(1).Select(side => side[0])];
            case Field.CaseSensitive or Field.PartOfSpeech:
                return terms;
            case Field.NeverTranslated or Field.Translatable or Field.Context or Field.Variants:
                return [.. Sides.Take(1).Select(side => side[0])];
            default:
                return [];
        }
    }
}
