using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Review.Projects;

namespace Lexloom.Review.Decisions;

/// <param name="Chosen">The translation to accept in place of the best of its sense and language.</param>
internal sealed record AcceptDecision(long Id, Slot? Chosen = null) : Decision
{
    public override Plan Plan(EntryStore entries)
    {
        var (stored, entry) = Load(entries, Id);
        return new($"Accepted “{entry.Source.Text}”", StepFor(stored, entry, Chosen));
    }

    /// <summary>Accepts a term, and its best translation in each sense and language that has no accepted one.</summary>
    public static Step StepFor(StoredEntry stored, Entry entry, Slot? chosen)
    {
        List<Edit> edits = [new Edit.SetStatus(null, Approved(entry.Source))];
        if (chosen is not null)
        {
            edits.Add(new Edit.SetStatus(chosen, Approved((chosen.In(entry) ?? throw Step.Outdated()).Term)));
        }

        edits.AddRange(
            from sense in entry.Senses.Index()
            from language in sense.Item.Translations.GroupBy(one => one.Language)
            where !entry.Source.IsNeverTranslated && (sense.Index, language.Key) != (chosen?.Sense, chosen?.Language)
                && !language.Any(one => Verdicts.IsApproved(one.Term))
            from best in language.Where(one => one.Term.Status == TermStatus.Proposed).Take(1)
            select new Edit.SetStatus(new(sense.Index, language.Key, best.Term.Text), TermStatus.Accepted));
        return Step.Of(stored, edits);

        static TermStatus Approved(Term term) => Verdicts.IsApproved(term) ? term.Status : TermStatus.Accepted;
    }
}

/// <summary>Accepts those of the entries that nobody has decided on.</summary>
internal sealed record AcceptAllDecision(IReadOnlyList<long> Ids) : Decision
{
    public override Plan Plan(EntryStore entries)
    {
        Step[] steps =
        [
            .. from stored in Ids.Distinct().Select(entries.Load)
               let entry = stored?.Reviewed()
               where entry is not null && Verdicts.StatusOf(entry) == TermStatus.Proposed
               select AcceptDecision.StepFor(stored, entry, chosen: null),
        ];
        return steps.Length > 0
            ? new($"Accepted {Wording.Count(steps.Length, "term")}", steps)
            : throw new RefusalException("All of these terms are decided already.");
    }
}

/// <param name="At">Null for the term itself.</param>
internal sealed record SetStatusDecision(long Id, TermStatus Status, Slot? At = null) : Decision
{
    public override Plan Plan(EntryStore entries)
    {
        var (stored, entry) = Load(entries, Id);
        var verb = Status switch
        {
            TermStatus.Proposed => "Reopened",
            TermStatus.Forbidden => "Forbade",
            _ => Status.ToString(),
        };
        return new($"{verb} “{At?.Text ?? entry.Source.Text}”",
            Step.Of(stored, [.. Consequences(entry), new Edit.SetStatus(At, Status)]));
    }

    private IEnumerable<Edit> Consequences(Entry entry)
    {
        var all = entry.Senses.SelectMany((sense, index) => sense.Translations.Select(one =>
            (Slot: new Slot(index, one.Language, one.Term.Text), one.Term)));
        return (At, Status) switch
        {
            (null, TermStatus.Proposed) => all.Where(one => Verdicts.IsApproved(one.Term))
                .Select(one => new Edit.SetStatus(one.Slot, TermStatus.Proposed)),
            ({ } at, TermStatus.Preferred) => Restoring(entry).Concat(all
                .Where(one => one.Term.Status == TermStatus.Preferred && one.Slot with { Text = at.Text } == at)
                .Select(one => new Edit.SetStatus(one.Slot, TermStatus.Accepted))),
            (not null, TermStatus.Accepted) => Restoring(entry),
            _ => [],
        };
    }
}
