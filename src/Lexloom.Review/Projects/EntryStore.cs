using System.Text.Json;
using Lexloom.Glossaries;
using Lexloom.Review.Decisions;
using Lexloom.Text;

namespace Lexloom.Review.Projects;

/// <summary>The entries of a project, and the listing that is kept in step with them.</summary>
internal sealed class EntryStore(Database database)
{
    /// <summary>Every entry as it was reviewed, in rank order.</summary>
    public Glossary ToGlossary() => database.Read(() => new Glossary(SourceLanguage(),
        [.. LoadAll().Select(stored => stored.Reviewed()).OfType<Entry>()]));

    /// <summary>One entry as it was reviewed; null if it is not in the glossary.</summary>
    public EntryDetail? Detail(long id) => database.Read(() => Load(id)?.Reviewed() is { } entry
        ? new EntryDetail(entry,
            Json.Parse<string[]>(database.Text("SELECT new_translations FROM entries WHERE id = ?1", id)!))
        : null);

    /// <summary>The rows of the list that have changed after a revision.</summary>
    public Listing ChangesSince(long revision) => database.Read(() => new Listing(
        database.Number("SELECT revision FROM project"),
        SourceLanguage(),
        TargetLanguages(),
        database.Number("SELECT max(id) FROM segments"),

        // A project is taken for unpaired by its first and last segments, since looking at all would be slow.
        database.Number("""
            SELECT min(source = '' OR target = '') FROM segments WHERE id IN (1, (SELECT max(id) FROM segments))
            """) > 0,
        database.Rows("""
            SELECT id, rank, listing.last_run_with_news > 1 AND listing.last_run_with_news = project.last_run_with_news,
                summary
            FROM listing, project WHERE listing.revision > ?1
            """,
            row => new ListingRow(row.GetInt64(0), row.GetInt64(1), row.GetBoolean(2),
                row.IsDBNull(3) ? null : JsonElement.Parse(row.GetString(3))),
            revision)));

    // The members below are steps of a transaction that the caller holds.
    public string SourceLanguage() => database.Text("SELECT source_language FROM project")!;

    public string[] TargetLanguages() => Json.Parse<string[]>(database.Text("SELECT target_languages FROM project")!);

    /// <summary>Gives the changes that follow a revision of their own.</summary>
    public void StartRevision() => database.Execute("UPDATE project SET revision = revision + 1");

    public StoredEntry? Load(long id) => database.Rows("SELECT proposal, is_added FROM entries WHERE id = ?1",
        row => new StoredEntry(id, Json.Parse<Entry>(row.GetString(0)), row.GetBoolean(1), EditsOf(id)), id)
        .FirstOrDefault();

    public List<StoredEntry> LoadAll() =>
        [.. database.Rows("SELECT id FROM listing ORDER BY rank, id", row => row.GetInt64(0))
            .Select(id => Load(id) ?? throw database.Damaged())];

    /// <summary>The entries that are listed under a term, whatever its capitals.</summary>
    public List<StoredEntry> Named(string term) =>
        [.. database.Rows("SELECT id FROM listing WHERE key = ?1", row => row.GetInt64(0), Folding.Case(term))
            .Select(id => Load(id) ?? throw database.Damaged())];

    /// <summary>Stores a new entry, which is not shown until it is given to <see cref="List"/>.</summary>
    public StoredEntry Insert(Entry proposal, bool isAdded, long rank)
    {
        var id = database.Number("INSERT INTO entries VALUES (NULL, ?1, '[]', ?2) RETURNING id",
            isAdded, Json.Of(proposal));
        database.Execute("INSERT INTO listing VALUES (?1, ?2, 0, 0, NULL, NULL)", id, rank);
        return new(id, proposal, isAdded, []);
    }

    public long RankOf(long id) => database.Number("SELECT rank FROM listing WHERE id = ?1", id);

    /// <summary>Brings an entry's row of the list up to date.</summary>
    public void List(StoredEntry stored)
    {
        var entry = stored.Reviewed();
        database.Execute(
            "UPDATE listing SET revision = (SELECT revision FROM project), key = ?2, summary = ?3 WHERE id = ?1",
            stored.Id, entry is null ? null : Folding.Case(entry.Source.Text),
            entry is null ? null : Json.Of(EntrySummary.Of(entry)));
    }

    private List<Edit> EditsOf(long id) => database.Rows("""
        SELECT edit FROM edits JOIN decisions ON decisions.id = decision
        WHERE entry = ?1 AND NOT is_undone ORDER BY edits.id
        """, row => Json.Parse<Edit>(row.GetString(0)), id);
}

/// <param name="NewTranslations">Those that the entry's latest run added to it.</param>
internal sealed record EntryDetail(Entry Entry, IReadOnlyList<string> NewTranslations);

/// <param name="IsUnpaired">Whether each segment has one side only, as those of untranslated texts do.</param>
internal sealed record Listing(long Revision, string SourceLanguage, IReadOnlyList<string> TargetLanguages,
    long Segments, bool IsUnpaired, IReadOnlyList<ListingRow> Rows);

/// <param name="Summary">An <see cref="EntrySummary"/>; null if the entry has left the glossary.</param>
internal sealed record ListingRow(long Id, long Rank, bool IsNew, JsonElement? Summary);
