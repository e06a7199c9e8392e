using Lexloom.Glossaries;
using Lexloom.Review.Projects;

namespace Lexloom.Review.Decisions;

/// <summary>Makes one term a variant of another.</summary>
internal sealed record MergeDecision(long Id, long Into) : Decision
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

internal sealed record MergeTranslationDecision(long Id, Slot At, Slot Into) : Decision
{
    public override Plan Plan(EntryStore entries) => new($"Merged “{At.Text}” into “{Into.Text}”",
        Step.Of(Load(entries, Id).Stored, [new Edit.MergeTranslation(At, Into)]));
}

/// <summary>Makes a variant a term, or a translation, of its own.</summary>
/// <param name="At">Null for a variant of the source term.</param>
internal sealed record SplitDecision(long Id, string Variant, Slot? At = null) : Decision
{
    public override Plan Plan(EntryStore entries)
    {
        var (stored, entry) = Load(entries, Id);
        var term = (At is null ? entry.Source : At.In(entry)?.Term) ?? throw Step.Outdated();
        var variant = term.Variants.FirstOrDefault(one => one.Text == Variant) ?? throw Step.Outdated();
        var label = $"Split “{Variant}” from “{term.Text}”";
        var parting = Step.Of(stored, [new Edit.SplitVariant(At, Variant)]);
        if (At is not null || entries.Named(Variant).Exists(one => one.Reviewed()?.Source.Text == Variant))
        {
            return new(label, parting);
        }

        var proposal = new Entry(new(Variant), []) { Frequency = variant.Count };
        var own = entries.Insert(proposal, isAdded: true, entries.RankOf(Id));
        return new(label, parting, Step.Of(own, [new Edit.SetStatus(null, TermStatus.Proposed)]));
    }
}
