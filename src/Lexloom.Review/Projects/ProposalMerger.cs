using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Review.Decisions;

namespace Lexloom.Review.Projects;

/// <summary>Makes one proposal of an earlier run's and a later run's.</summary>
internal static class ProposalMerger
{
    /// <remarks>
    /// What nobody has worked on is replaced. Anything else keeps its senses and spellings, by which edits find their
    /// place, and takes from the later run its evidence and any further translations.
    /// </remarks>
    public static Entry Refresh(StoredEntry stored, Entry fresh)
    {
        var old = stored.Proposal;
        var isSuperseded = stored.Edits.Count == 0 && IsUntouched(old) && IsUntouched(fresh)
            && old.Translations.All(one => fresh.Translations.Any(other => AreOneLanguage(one, other)));
        return isSuperseded ? fresh : Combine(old, fresh);
    }

    private static bool IsUntouched(Entry entry) => entry.Source.Status == TermStatus.Proposed
        && entry.Senses.All(sense => sense is { Definition: null, Note: null, Id: null })
        && entry.Translations.All(one => one is { Confidence: not null, Term.Status: TermStatus.Proposed });

    private static Entry Combine(Entry old, Entry fresh)
    {
        var senses = old.Senses.Select(sense => Refresh(sense, fresh, old.Senses.Count)).ToList();
        foreach (var sense in fresh.Senses)
        {
            List<Translation> further =
                [.. sense.Translations.Where(one => !old.Translations.Any(known => AreOne(known, one)))];
            var home = old.Senses.Count == 1 && fresh.Senses.Count == 1
                ? 0
                : senses.FindIndex(known => ShareTranslation(known, sense));
            if (home >= 0)
            {
                senses[home] = senses[home] with { Translations = [.. senses[home].Translations, .. further] };
            }
            else if (further.Count > 0)
            {
                senses.Add(sense with { Translations = further });
            }
        }

        return fresh with
        {
            Source = Refresh(old.Source, fresh.Source),
            Senses = senses,
            Frequency = fresh.Frequency > 0 ? fresh.Frequency : old.Frequency,
        };
    }

    private static Sense Refresh(Sense old, Entry fresh, int oldSenses)
    {
        // What was measured of a sense holds for it only if the later run divides the term in the same way.
        var twin = fresh.Senses.Count == oldSenses
            ? fresh.Senses.FirstOrDefault(sense => oldSenses == 1 || ShareTranslation(old, sense)) ?? old
            : old;
        List<Translation> candidates = [.. twin == old ? [] : twin.Translations, .. fresh.Translations];
        return twin with
        {
            Translations = [.. old.Translations.Select(one => Refresh(one, candidates))],
            Id = old.Id ?? twin.Id,
            Definition = old.Definition ?? twin.Definition,
            SubjectField = old.SubjectField ?? twin.SubjectField,
            Note = old.Note ?? twin.Note,
            Synonyms = old.Synonyms.Count > 0 ? old.Synonyms : twin.Synonyms,
        };
    }

    private static Translation Refresh(Translation old, List<Translation> candidates) =>
        (candidates.Find(one => one.Language == old.Language && one.Term.Text == old.Term.Text)
            ?? candidates.Find(one => AreOne(old, one))) is { } fresh
            ? old with
            {
                Term = Refresh(old.Term, fresh.Term),
                Confidence = fresh.Confidence ?? old.Confidence,
                Evidence = fresh.Evidence ?? old.Evidence,
            }
            : old;

    private static Term Refresh(Term old, Term fresh) => old with
    {
        Status = old.Status == TermStatus.Proposed ? fresh.Status : old.Status,
        IsCaseSensitive = old.IsCaseSensitive || fresh.IsCaseSensitive,
        IsNeverTranslated = old.IsNeverTranslated || fresh.IsNeverTranslated,
        Note = old.Note ?? fresh.Note,
        Definition = old.Definition ?? fresh.Definition,
        Context = old.Context ?? fresh.Context,
        Variants = [.. fresh.Variants.Prepend(Spellings.VariantOf(old, fresh.Text, 0)).Concat(old.Variants)
            .Where(variant => variant.Text != old.Text).DistinctBy(variant => variant.Text)],
    };

    private static bool ShareTranslation(Sense one, Sense other) =>
        one.Translations.Any(first => other.Translations.Any(second => AreOne(first, second)));

    private static bool AreOne(Translation one, Translation other) =>
        AreOneLanguage(one, other) && TermMatcher.AreOne(one.Term, other.Term);

    // The earlier run may not have known its language.
    private static bool AreOneLanguage(Translation one, Translation other) =>
        one.Language == other.Language || one.Language == LanguageCode.Unknown;
}
