using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Exports;

/// <summary>What a person may have added to a glossary's terms, and an importer may have no place for.</summary>
[Flags]
internal enum Details
{
    None = 0,
    Ids = 1,
    Definitions = 2,
    SubjectFields = 4,
    Notes = 8,
    Examples = 16,
    Approvals = 32,
    CaseMarks = 64,
    NeverTranslatedMarks = 128,

    /// <summary>
    /// All that a bare list of pairs loses. It shows a never-translated term by pairing it with itself.
    /// </summary>
    AllButPairs = Ids | Definitions | SubjectFields | Notes | Examples | Approvals | CaseMarks,
}

internal static class DetailsOf
{
    private static readonly (Details Kind, string Name, Func<Sense, List<Term>, bool> IsIn)[] Kinds =
    [
        (Details.Ids, "concept ids", (sense, _) => sense.Id is not null),
        (Details.Definitions, "definitions", (sense, terms) => sense.Definition is not null
            || terms.Exists(term => term.Definition is not null)),
        (Details.SubjectFields, "subject fields", (sense, _) => sense.SubjectField is not null),
        (Details.Notes, "notes", (sense, terms) => sense.Note is not null
            || terms.Exists(term => term.Note is not null)),
        (Details.Examples, "examples", (_, terms) => terms.Exists(term => term.Context is not null)),
        (Details.Approvals, "marks of preferred and accepted terms",
            (_, terms) => terms.Exists(term => term.Status is TermStatus.Preferred or TermStatus.Accepted)),
        (Details.CaseMarks, "marks of case-sensitive terms", (_, terms) => terms.Exists(term => term.IsCaseSensitive)),
        (Details.NeverTranslatedMarks, "marks of never-translated terms",
            (_, terms) => terms.Exists(term => term.IsNeverTranslated)),
    ];

    public static Details Sense(Entry entry, Sense sense)
    {
        var terms = GlossaryRows.Terms(entry, sense).ToList();
        return Kinds.Where(kind => kind.IsIn(sense, terms)).Aggregate(Details.None, (all, kind) => all | kind.Kind);
    }

    public static string Names(Details details) =>
        Wording.List(Kinds.Where(kind => details.HasFlag(kind.Kind)).Select(kind => kind.Name), Kinds.Length);
}
