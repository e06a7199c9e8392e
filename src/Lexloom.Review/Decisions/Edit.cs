using System.Text.Json.Serialization;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Review.Decisions;

/// <summary>One change to one entry. Edits are stored, and made again on each new proposal of the entry.</summary>
/// <remarks>Their names and fields are part of the project file. A null slot stands for the source term.</remarks>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(SetStatus), "status")]
[JsonDerivedType(typeof(SetTerm), "term")]
[JsonDerivedType(typeof(Translate), "translate")]
[JsonDerivedType(typeof(Describe), "describe")]
[JsonDerivedType(typeof(SplitVariant), "split")]
[JsonDerivedType(typeof(MergeTranslation), "mergeTranslation")]
[JsonDerivedType(typeof(Absorb), "absorb")]
[JsonDerivedType(typeof(Remove), "remove")]
internal abstract record Edit
{
    /// <summary>The changed entry; null if it lacks what the edit is about.</summary>
    public abstract Entry? Apply(Entry entry);

    private static Translation With(Translation translation, TermStatus status) =>
        translation with { Term = translation.Term with { Status = status } };

    public sealed record SetStatus(Slot? At, TermStatus Status) : Edit
    {
        public override Entry? Apply(Entry entry) => At is null
            ? entry with { Source = entry.Source with { Status = Status } }
            : At.Replace(entry, translation => [With(translation, Status)]);
    }

    public sealed record SetTerm(string Text, bool IsCaseSensitive, bool IsNeverTranslated) : Edit
    {
        public override Entry Apply(Entry entry) => entry with
        {
            Source = Spellings.Respell(entry.Source, Text) with
            {
                IsCaseSensitive = IsCaseSensitive,
                IsNeverTranslated = IsNeverTranslated,
            },
        };
    }

    /// <summary>Gives a translation, as a further one or as the correction of one. Either way it is accepted.</summary>
    /// <param name="Example">The pair in which it was selected, if it was.</param>
    public sealed record Translate(Slot At, string? Corrects = null, Example? Example = null) : Edit
    {
        public override Entry? Apply(Entry entry)
        {
            if (Corrects is not null && Corrects != At.Text)
            {
                // If the right translation is there already, the wrong one just goes.
                var isKnown = At.In(entry) is not null;
                var corrected = (At with { Text = Corrects }).Replace(entry,
                    wrong => isKnown ? [] : [wrong with { Term = Spellings.Respell(wrong.Term, At.Text) }]);
                return corrected is null ? null : At.Replace(corrected, one => [Confirm(one)]);
            }

            return At.Replace(entry, one => [Confirm(one)]) ?? Slot.ChangeSense(entry, At.Sense, sense =>
                sense with { Translations = [.. sense.Translations, Confirm(new(new(At.Text), At.Language))] });
        }

        private Translation Confirm(Translation translation)
        {
            var evidence = translation.Evidence ?? new();
            var others = evidence.Examples.Where(other => other.Target.Text != Example?.Target.Text);
            return (Verdicts.IsApproved(translation.Term) ? translation : With(translation, TermStatus.Accepted)) with
            {
                Evidence = Example is null ? translation.Evidence : evidence with { Examples = [Example, .. others] },
            };
        }
    }

    public sealed record Describe(int Sense, Remark Remark, string? Text) : Edit
    {
        public override Entry? Apply(Entry entry) => Slot.ChangeSense(entry, Sense,
            sense => Remark == Remark.Note ? sense with { Note = Text } : sense with { Definition = Text });
    }

    /// <summary>Takes a variant from a term. That of a translation becomes a translation beside it.</summary>
    public sealed record SplitVariant(Slot? At, string Variant) : Edit
    {
        public override Entry? Apply(Entry entry)
        {
            if (At is null)
            {
                return entry with { Source = Spellings.Without(entry.Source, Variant) };
            }

            Translation[] split =
                (At with { Text = Variant }).In(entry) is null ? [new(new(Variant), At.Language)] : [];
            return At.Replace(entry, one => [one with { Term = Spellings.Without(one.Term, Variant) }, .. split]);
        }
    }

    /// <summary>Makes one translation a variant of another.</summary>
    public sealed record MergeTranslation(Slot At, Slot Into) : Edit
    {
        public override Entry? Apply(Entry entry) =>
            At.In(entry) is { } merged && At.Replace(entry, _ => []) is { } rest
                ? Into.Replace(rest, kept => [Together(kept, merged)])
                : null;
    }

    /// <summary>Makes another entry's term a variant of this one's, and takes its translations and remarks.</summary>
    public sealed record Absorb(Entry Other) : Edit
    {
        public override Entry? Apply(Entry entry)
        {
            // Each term's shares become shares of the uses of both.
            var total = entry.Frequency + Other.Frequency;
            var merged = Weighed(entry, total) with
            {
                Source = Spellings.Merge(entry.Source, Other.Source, Other.Frequency),
                Frequency = total,
            };
            var further = new List<Translation>();
            foreach (var other in Weighed(Other, total).Translations.DistinctBy(one => (one.Language, one.Term.Text)))
            {
                var slot = merged.Senses.Select((_, sense) => new Slot(sense, other.Language, other.Term.Text))
                    .FirstOrDefault(slot => slot.In(merged) is not null);
                merged = slot?.Replace(merged, own => [Together(own, other)]) ?? merged;
                further.AddRange(slot is null ? [other] : []);
            }

            return Slot.ChangeSense(merged, 0, sense => sense with
            {
                Translations = [.. sense.Translations, .. further],
                Definition = Concept.Join(Other.Senses.Select(one => one.Definition).Prepend(sense.Definition)),
                Note = Concept.Join(Other.Senses.Select(one => one.Note).Prepend(sense.Note)),
            });
        }

        private static Entry Weighed(Entry entry, int total)
        {
            return entry with
            {
                Senses =
                [
                    .. from sense in entry.Senses
                       select sense with { Translations = [.. sense.Translations.Select(Weigh)] },
                ],
            };

            Translation Weigh(Translation translation) => translation.Evidence is { } evidence && total > 0
                ? translation with { Evidence = evidence with { Share = evidence.Share * entry.Frequency / total } }
                : translation;
        }
    }

    /// <summary>Takes the entry out of the glossary, since another has absorbed it.</summary>
    public sealed record Remove : Edit
    {
        public override Entry Apply(Entry entry) => entry;
    }

    private static Translation Together(Translation kept, Translation merged) => kept with
    {
        Term = Spellings.Merge(kept.Term, merged.Term, merged.Evidence?.Count ?? 0) with
        {
            Status = kept.Term.Status == TermStatus.Proposed && Verdicts.IsApproved(merged.Term)
                ? merged.Term.Status
                : kept.Term.Status,
        },
        Evidence = kept.Evidence is { } own && merged.Evidence is { } other
            ? own with
            {
                Count = own.Count + other.Count,
                Share = Math.Min(1, own.Share + other.Share),
                Examples = [.. own.Examples, .. other.Examples.Take(1)],
            }
            : kept.Evidence ?? merged.Evidence,
    };
}

internal enum Remark
{
    Note,
    Definition,
}
