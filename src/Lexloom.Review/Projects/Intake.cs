using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Review.Projects;

/// <summary>Takes a run's glossary into a project. It changes proposals only, so no decision is touched.</summary>
internal sealed class Intake(Database database, EntryStore entries, string name)
{
    /// <summary>The project's source language once it has the glossary.</summary>
    /// <exception cref="InputException">The two are of different languages.</exception>
    public string SourceLanguageWith(Glossary glossary) => (entries.SourceLanguage(), glossary.SourceLanguage) switch
    {
        (LanguageCode.Unknown, var given) => given,
        (var own, LanguageCode.Unknown) => own,
        var (own, given) when LanguageCode.Primary(own) == LanguageCode.Primary(given) => own,
        var (own, given) => throw new InputException(new(name),
            $"The project's terms are in {LanguageCode.NameOf(own)}, and these are in {LanguageCode.NameOf(given)}.",
            $"Make {own} the source language, or start another project."),
    };

    /// <param name="languages">The target languages of the run, even those in which it found no term.</param>
    public IntakeReport Add(Glossary glossary, IEnumerable<string> languages, Job job) => database.Write(() =>
    {
        entries.StartRevision();
        var run = database.Number(
            "UPDATE project SET source_language = ?1, target_languages = ?2, runs = runs + 1 RETURNING runs",
            SourceLanguageWith(glossary),
            Json.Of(entries.TargetLanguages().Union(languages).ToArray()));
        var matches = TermMatcher.Match(glossary.Entries, entries.LoadAll());

        // Entries that this run does not propose stay, after those that it does.
        database.Execute("UPDATE listing SET rank = rank + ?1, revision = (SELECT revision FROM project)",
            glossary.Entries.Count);
        var (added, extended, seen) = (0, 0, new HashSet<long>());
        foreach (var (rank, fresh) in glossary.Entries.Index())
        {
            job.Report("Saving the terms", (rank + 1.0) / glossary.Entries.Count);
            if (matches[rank] is not { } known)
            {
                var stored = entries.Insert(fresh, isAdded: false, rank);
                entries.List(stored);
                MarkNew(stored.Id, run, []);
                added++;
            }
            else if (seen.Add(known.Id) && Refresh(known, fresh, rank) is [_, ..] news)
            {
                MarkNew(known.Id, run, news);
                extended++;
            }
        }

        database.Execute("UPDATE project SET last_run_with_news = ?1 WHERE ?2", run, added + extended > 0);
        return new IntakeReport(run == 1, added, extended,
            database.Number("SELECT count(*) FROM decisions WHERE NOT is_undone"));
    });

    /// <returns>The translations that a reviewer has yet to see.</returns>
    private List<string> Refresh(StoredEntry known, Entry fresh, int rank)
    {
        var refreshed = known with { Proposal = ProposalMerger.Refresh(known, fresh), IsAdded = false };
        database.Execute("UPDATE entries SET proposal = ?2, is_added = 0 WHERE id = ?1",
            known.Id, Json.Of(refreshed.Proposal));
        database.Execute("UPDATE listing SET rank = ?2 WHERE id = ?1", known.Id, rank);
        entries.List(refreshed);
        return refreshed.Reviewed() is { } entry && Verdicts.StatusOf(entry) != TermStatus.Rejected
            ? [.. Texts(entry).Except(Texts(known.Reviewed()))]
            : [];

        static IEnumerable<string> Texts(Entry? entry) => entry?.Translations.Select(one => one.Term.Text) ?? [];
    }

    private void MarkNew(long id, long run, List<string> translations)
    {
        database.Execute("UPDATE listing SET last_run_with_news = ?2 WHERE id = ?1", id, run);
        if (translations.Count > 0)
        {
            database.Execute("UPDATE entries SET new_translations = ?2 WHERE id = ?1", id,
                Json.Of(translations.ToArray()));
        }
    }
}

/// <param name="Extended">How many known terms have a new translation.</param>
internal sealed record IntakeReport(bool IsFirst, int Added, int Extended, long Decisions)
{
    /// <summary>What a further run did to the project, in a sentence.</summary>
    public override string ToString() =>
        $"Added {Formats.Wording.Count(Added, "new term")}"
        + (Extended > 0 ? $", and new translations of {Formats.Wording.Count(Extended, "known term")}." : ".")
        + (Decisions > 0 ? $" Kept {Formats.Wording.Count(Decisions, "decision")}." : "");
}
