using Lexloom.Glossaries;
using Lexloom.Review.Projects;

namespace Lexloom.Review.Decisions;

internal sealed record EditTermDecision(long Id, string Text, bool IsCaseSensitive, bool IsNeverTranslated) : Decision
{
    public override Plan Plan(EntryStore entries)
    {
        var (stored, entry) = Load(entries, Id);
        var text = Spellings.Tidy(Text);
        return text != entry.Source.Text && entries.Named(text).Exists(one => one.Reviewed()?.Source.Text == text)
            ? throw new RefusalException($"“{text}” is in the glossary already. Merge the two terms instead.")
            : new($"Edited “{text}”",
                Step.Of(stored, [new Edit.SetTerm(text, IsCaseSensitive, IsNeverTranslated)]));
    }
}

/// <param name="Corrects">The translation that it replaces; null to add one.</param>
internal sealed record TranslateDecision(long Id, Slot At, string? Corrects = null, Example? Example = null)
    : Decision
{
    public override Plan Plan(EntryStore entries)
    {
        var (stored, entry) = Load(entries, Id);
        var text = Spellings.Tidy(At.Text);
        return new(Corrects is null ? $"Added “{text}”" : $"Corrected “{Corrects}” to “{text}”", Step.Of(stored,
            [.. Restoring(entry), new Edit.Translate(At with { Text = text }, Corrects, Checked(Example))]));
    }
}

/// <summary>Adds an accepted term. If it is there already, it gets the translation.</summary>
internal sealed record AddTermDecision(string Text, string Language, string Translation, Example? Example = null)
    : Decision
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
internal sealed record DescribeDecision(long Id, int Sense, Remark Remark, string Text, string Was) : Decision
{
    public override Plan Plan(EntryStore entries)
    {
        var (stored, entry) = Load(entries, Id);
        var noun = Remark.ToString().ToLowerInvariant();
        var sense = entry.Senses.ElementAtOrDefault(Sense);
        var now = (Remark == Remark.Note ? sense?.Note : sense?.Definition) ?? "";
        var edit = new Edit.Describe(Sense, Remark, string.IsNullOrWhiteSpace(Text) ? null : Text.Trim());
        return now == Was
            ? new($"Saved the {noun} of “{entry.Source.Text}”", Step.Of(stored, [edit]))
            : throw new RefusalException(
                $"The {noun} was changed in another window, to “{now}”. Save again to replace that.");
    }
}
