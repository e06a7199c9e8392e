using Lexloom.Glossaries;

namespace Lexloom.Formats.Termbases;

/// <summary>What a review has made of whole entries, and the parts of a glossary that are fit to pass on.</summary>
internal static class Verdicts
{
    /// <summary>Proposed, accepted or rejected. To accept a translation is to accept its entry.</summary>
    public static TermStatus StatusOf(Entry entry) => entry.Source.Status switch
    {
        TermStatus.Rejected => TermStatus.Rejected,
        TermStatus.Proposed when !entry.Translations.Any(one => IsApproved(one.Term)) => TermStatus.Proposed,
        _ => TermStatus.Accepted,
    };

    public static bool IsApproved(Term term) => term.Status is TermStatus.Accepted or TermStatus.Preferred;

    /// <summary>Every entry and translation that is not rejected.</summary>
    public static Glossary NotRejected(Glossary glossary) => Keep(glossary,
        entry => StatusOf(entry) != TermStatus.Rejected, (_, one) => one.Term.Status != TermStatus.Rejected);

    /// <summary>The accepted entries, with their accepted, preferred and forbidden translations.</summary>
    public static Glossary Accepted(Glossary glossary) => Keep(glossary,
        entry => StatusOf(entry) == TermStatus.Accepted,
        (_, one) => one.Term.Status is not (TermStatus.Proposed or TermStatus.Rejected));

    /// <summary>Every entry, without the candidates that a reviewer passed over for another translation.</summary>
    public static Glossary WithoutRunnersUp(Glossary glossary) => Keep(glossary, _ => true,
        (entry, one) => one is not { Term.Status: TermStatus.Proposed, Confidence: not null }
            || !entry.Translations.Any(other => other.Language == one.Language && IsApproved(other.Term)));

    private static Glossary Keep(Glossary glossary, Func<Entry, bool> keepsEntry,
        Func<Entry, Translation, bool> keeps) => glossary with
        {
            Entries =
            [
                .. from entry in glossary.Entries.Where(keepsEntry)
                   let senses =
                       from sense in entry.Senses
                       let kept = sense.Translations.Where(one => keeps(entry, one)).ToList()
                       where kept.Count > 0 || (sense.Definition ?? sense.Note) is not null
                       select sense with { Translations = kept }
                   select entry with { Senses = [.. senses] },
            ],
        };
}
