namespace Lexloom.Review.Projects;

/// <summary>The tables of a project file.</summary>
/// <remarks>Entries and edits are JSON, so a new field of a term or a sense needs no new version.</remarks>
internal static class Schema
{
    public const int Version = 1;

    // "LXLM", which tells a project from any other SQLite file.
    private const int ApplicationId = 0x4C584C4D;

    private const string Tables = """
        -- One row. A run is one writing of a glossary into the project, and every change has a revision.
        CREATE TABLE project (source_language TEXT NOT NULL, target_languages TEXT NOT NULL,
            runs INTEGER NOT NULL, last_run_with_news INTEGER NOT NULL, revision INTEGER NOT NULL);

        -- An entry as it was proposed, or as it was added on the page. Its edits make the reviewed entry of it.
        CREATE TABLE entries (id INTEGER PRIMARY KEY, is_added INTEGER NOT NULL, new_translations TEXT NOT NULL,
            proposal TEXT NOT NULL);

        -- A decision is what one key does, and what undo takes back.
        CREATE TABLE decisions (id INTEGER PRIMARY KEY, time TEXT NOT NULL, label TEXT NOT NULL,
            is_undone INTEGER NOT NULL);
        CREATE TABLE edits (id INTEGER PRIMARY KEY, decision INTEGER NOT NULL, entry INTEGER NOT NULL,
            edit TEXT NOT NULL);
        CREATE INDEX edits_by_decision ON edits (decision);
        CREATE INDEX edits_by_entry ON edits (entry);

        -- What the list shows of each reviewed entry. Key and summary are null for one that was merged away.
        CREATE TABLE listing (id INTEGER PRIMARY KEY, rank INTEGER NOT NULL, last_run_with_news INTEGER NOT NULL,
            revision INTEGER NOT NULL, key TEXT, summary TEXT);
        CREATE INDEX listing_by_revision ON listing (revision);
        CREATE INDEX listing_by_key ON listing (key);

        CREATE TABLE files (id INTEGER PRIMARY KEY, path TEXT NOT NULL UNIQUE);
        CREATE TABLE segments (id INTEGER PRIMARY KEY, hash INTEGER NOT NULL UNIQUE, language TEXT NOT NULL,
            source TEXT NOT NULL, target TEXT NOT NULL, file INTEGER NOT NULL, line INTEGER NOT NULL);
        CREATE VIRTUAL TABLE segment_words USING fts5 (source, target, content = '', tokenize = 'ascii',
            columnsize = 0, prefix = '3');
        """;

    public static void Create(Database database) => database.Write(() =>
    {
        database.Execute($"PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {Version}");
        database.Execute(Tables);
        database.Execute("INSERT INTO project VALUES ('und', '[]', 0, 0, 0)");
    });

    /// <summary>Refuses a file that is not a whole project of a known version, before anything is written.</summary>
    public static void Check(Database database, string name) => database.Read(() =>
    {
        if (database.Number("PRAGMA application_id") != ApplicationId)
        {
            throw database.Damaged();
        }

        if (database.Number("PRAGMA user_version") is > Version and var version)
        {
            throw new InputException(new(name),
                $"This project is of version {version}, which a later Lexloom wrote. It was left as it is.",
                "Update Lexloom.");
        }

        var isWhole = database.Text("PRAGMA quick_check(1)") == "ok"
            && database.Number("SELECT count(*) FROM project") == 1;
        if (!isWhole)
        {
            throw database.Damaged();
        }
    });
}
