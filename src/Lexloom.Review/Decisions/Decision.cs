using System.Text.Json.Serialization;
using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Review.Projects;

namespace Lexloom.Review.Decisions;

/// <summary>What the page asks for. It names only what changes, so that two tabs do not overwrite each other.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Accept), "accept")]
[JsonDerivedType(typeof(AcceptAll), "acceptAll")]
[JsonDerivedType(typeof(SetStatus), "status")]
[JsonDerivedType(typeof(EditTerm), "editTerm")]
[JsonDerivedType(typeof(Translate), "translate")]
[JsonDerivedType(typeof(AddTerm), "addTerm")]
[JsonDerivedType(typeof(Describe), "describe")]
[JsonDerivedType(typeof(Merge), "merge")]
[JsonDerivedType(typeof(MergeTranslation), "mergeTranslation")]
[JsonDerivedType(typeof(Split), "split")]
internal abstract record Decision
{
    /// <summary>The edits that carry it out on the entries as they are now.</summary>
    /// <exception cref="RefusalException">It does not fit them.</exception>
    public abstract Plan Plan(EntryStore entries);

    private static (StoredEntry Stored, Entry Entry) Load(EntryStore entries, long id) =>
        entries.Load(id) is { } stored && stored.Reviewed() is { } entry ? (stored, entry) : throw Step.Outdated();

    /// <summary>Accepts a term, and its best translation in each sense and language that has no accepted one.</summary>
    private static Step Accepting(StoredEntry stored, Entry entry, Slot? chosen)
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

    // Whoever approves a translation of a rejected term wants the term back.
    private static Edit[] Restoring(Entry entry) =>
        entry.Source.Status == TermStatus.Rejected ? [new Edit.SetStatus(null, TermStatus.Accepted)] : [];

    /// <param name="Chosen">The translation to accept in place of the best of its sense and language.</param>
    public sealed record Accept(long Id, Slot? Chosen = null) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            var (stored, entry) = Load(entries, Id);
            return new($"Accepted “{entry.Source.Text}”", Accepting(stored, entry, Chosen));
        }
    }

    /// <summary>Accepts those of the entries that nobody has decided on.</summary>
    public sealed record AcceptAll(IReadOnlyList<long> Ids) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            Step[] steps =
            [
                .. from stored in Ids.Distinct().Select(entries.Load)
                   let entry = stored?.Reviewed()
                   where entry is not null && Verdicts.StatusOf(entry) == TermStatus.Proposed
                   select Accepting(stored, entry, null),
            ];
            return steps.Length > 0
                ? new($"Accepted {Wording.Count(steps.Length, "term")}", steps)
                : throw new RefusalException("All of these terms are decided already.");
        }
    }

    /// <param name="At">Null for the term itself.</param>
    public sealed record SetStatus(long Id, TermStatus Status, Slot? At = null) : Decision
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

    public sealed record EditTerm(long Id, string Text, bool IsCaseSensitive, bool IsNeverTranslated) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            var ((stored, entry), text) = (Load(entries, Id), Spellings.Tidy(Text));
            return text != entry.Source.Text && entries.Named(text).Exists(one => one.Reviewed()?.Source.Text == text)
                ? throw new RefusalException($"“{text}” is in the glossary already. Merge the two terms instead.")
                : new($"Edited “{text}”",
                    Step.Of(stored, [new Edit.SetTerm(text, IsCaseSensitive, IsNeverTranslated)]));
        }
    }

    /// <param name="Corrects">The translation that it replaces; null to add one.</param>
    public sealed record Translate(long Id, Slot At, string? Corrects = null, Example? Example = null) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            var ((stored, entry), text) = (Load(entries, Id), Spellings.Tidy(At.Text));
            return new(Corrects is null ? $"Added “{text}”" : $"Corrected “{Corrects}” to “{text}”", Step.Of(stored,
                [.. Restoring(entry), new Edit.Translate(At with { Text = text }, Corrects, Checked(Example))]));
        }
    }

    /// <summary>Adds an accepted term. If it is there already, it gets the translation.</summary>
    public sealed record AddTerm(string Text, string Language, string Translation, Example? Example = null) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            var text = Spellings.Tidy(Text);
            var stored = entries.Named(text).FirstOrDefault() ?? entries.Insert(new(new(text), []), isAdded: true, -1);
            Edit[] translating = string.IsNullOrWhiteSpace(Translation)
                ? []
                : [new Edit.Translate(new(0, Language, Spellings.Tidy(Translation)), null, Checked(Example))];
            return new($"Added “{text}”",
                Step.Of(stored, [new Edit.SetStatus(null, TermStatus.Accepted), .. translating]));
        }
    }

    /// <param name="Was">The remark as the page showed it, so that one written meanwhile is not lost unseen.</param>
    public sealed record Describe(long Id, int Sense, Remark Remark, string Text, string Was) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            var ((stored, entry), noun) = (Load(entries, Id), Remark.ToString().ToLowerInvariant());
            var sense = entry.Senses.ElementAtOrDefault(Sense);
            var now = (Remark == Remark.Note ? sense?.Note : sense?.Definition) ?? "";
            var edit = new Edit.Describe(Sense, Remark, string.IsNullOrWhiteSpace(Text) ? null : Text.Trim());
            return now == Was
                ? new($"Saved the {noun} of “{entry.Source.Text}”", Step.Of(stored, [edit]))
                : throw new RefusalException(
                    $"The {noun} was changed in another window, to “{now}”. Save again to replace that.");
        }
    }

    /// <summary>Makes one term a variant of another.</summary>
    public sealed record Merge(long Id, long Into) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            var (merged, kept) = (Load(entries, Id), Load(entries, Into));
            return Id == Into
                ? throw new RefusalException("A term cannot be merged with itself.")
                : new($"Merged “{merged.Entry.Source.Text}” into “{kept.Entry.Source.Text}”",
                    Step.Of(kept.Stored, [new Edit.Absorb(merged.Entry)]), Step.Of(merged.Stored, [new Edit.Remove()]));
        }
    }

    public sealed record MergeTranslation(long Id, Slot At, Slot Into) : Decision
    {
        public override Plan Plan(EntryStore entries) => new($"Merged “{At.Text}” into “{Into.Text}”",
            Step.Of(Load(entries, Id).Stored, [new Edit.MergeTranslation(At, Into)]));
    }

    /// <summary>Makes a variant a term, or a translation, of its own.</summary>
    /// <param name="At">Null for a variant of the source term.</param>
    public sealed record Split(long Id, string Variant, Slot? At = null) : Decision
    {
        public override Plan Plan(EntryStore entries)
        {
            var (stored, entry) = Load(entries, Id);
            var term = (At is null ? entry.Source : At.In(entry)?.Term) ?? throw Step.Outdated();
            var variant = term.Variants.FirstOrDefault(one => one.Text == Variant) ?? throw Step.Outdated();
            var (label, parting) = ($"Split “{Variant}” from “{term.Text}”",
                Step.Of(stored, [new Edit.SplitVariant(At, Variant)]));
            if (At is not null || entries.Named(Variant).Exists(one => one.Reviewed()?.Source.Text == Variant))
            {
                return new(label, parting);
            }

            var own = entries.Insert(new(new(Variant), []) { Frequency = variant.Count }, true, entries.RankOf(Id));
            return new(label, parting, Step.Of(own, [new Edit.SetStatus(null, TermStatus.Proposed)]));
        }
    }

    // Writers cut the term out of an example by its range.
    private static Example? Checked(Example? example) =>
        example is null || new[] { example.Source, example.Target }.All(one => one.Term.End.Value <= one.Text.Length)
            ? example
            : throw new RefusalException("The selection lies outside its example.");
}
