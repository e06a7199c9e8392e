using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Termbases;

/// <summary>
/// Gathers the rows of a table into concepts. A row is one of its own, unless it goes on with another.
/// </summary>
/// <param name="isRanked">Whether all the rows of a term's sense are candidates for it.</param>
internal sealed class RowMerger(InputFile file, bool isRanked)
{
    private readonly Dictionary<(string? Id, string? Source, string Sense), Concept> latest = [];

    public List<Concept> Concepts { get; } = [];

    /// <param name="sense">What tells the senses of a term apart; empty if the table has no such column.</param>
    public void Add(Concept row, int line, string sense)
    {
        var source = row.Sections[0].Terms.FirstOrDefault()?.Term.Text;
        var key = row.Sense.Id is { } id ? (id, null, "") : (default(string), source, sense);
        if (!latest.TryGetValue(key, out var earlier) || !GoesOn(earlier, row))
        {
            Concepts.Add(latest[key] = row);
            return;
        }

        if (row.Sense.Id is not null && !TermsOf(earlier).Intersect(TermsOf(row)).Any())
        {
            file.Warn(line, "Rows with the same id were taken for synonyms. If they are not, rename that column.");
        }

        Merge(earlier, row);
    }

    private static IEnumerable<string> TermsOf(Concept concept) =>
        concept.Sections.SelectMany(section => section.Terms, (_, translation) => translation.Term.Text);

    private static void Merge(Concept earlier, Concept later)
    {
        earlier.Sense = earlier.Sense with
        {
            Definition = Join(earlier.Sense.Definition, later.Sense.Definition),
            SubjectField = Join(earlier.Sense.SubjectField, later.Sense.SubjectField),
            Note = Join(earlier.Sense.Note, later.Sense.Note),
        };
        foreach (var (index, section) in later.Sections.Index())
        {
            var same = index == 0 ? 0 : earlier.Sections.FindIndex(1, one => one.Language == section.Language);
            if (same < 0)
            {
                earlier.Sections.Add(section);
                continue;
            }

            var terms = earlier.Sections[same].Terms;
            terms.AddRange([.. section.Terms.ExceptBy(terms.Select(one => one.Term.Text), one => one.Term.Text)]);
        }

        static string? Join(string? all, string? more) =>
            all?.Contains(more ?? "") is true ? all : Concept.Join(all, more);
    }

    // With no id or rank to go by, a term's row goes on with the last only by adding a language.
    private bool GoesOn(Concept earlier, Concept row) => row.Sense.Id is not null
        || (row.Sections[0].Terms.Count > 0
            && (isRanked || earlier.Sections.TrueForAll(section => section.Language != row.Sections[^1].Language)));
}
