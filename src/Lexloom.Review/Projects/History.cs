using System.Globalization;
using Lexloom.Review.Decisions;

namespace Lexloom.Review.Projects;

/// <summary>Records decisions, and takes them back. Each is on the disk when its method returns.</summary>
internal sealed class History(Database database, EntryStore entries)
{
    /// <summary>Applies a decision to the entries as they are now, whoever has changed them meanwhile.</summary>
    /// <exception cref="RefusalException">It does not fit them. Nothing was changed.</exception>
    public Outcome Decide(Decision decision) => database.Write(() =>
    {
        entries.StartRevision();
        var plan = decision.Plan(entries);
        database.Execute("DELETE FROM edits WHERE decision IN (SELECT id FROM decisions WHERE is_undone)");
        database.Execute("DELETE FROM decisions WHERE is_undone");
        var id = database.Number("INSERT INTO decisions VALUES (NULL, ?1, ?2, 0) RETURNING id",
            DateTime.UtcNow.ToString("u", CultureInfo.InvariantCulture), plan.Label);
        foreach (var (stored, edits) in plan.Steps)
        {
            foreach (var edit in edits)
            {
                database.Execute("INSERT INTO edits VALUES (NULL, ?1, ?2, ?3)", id, stored.Id, Json.Of(edit));
            }

            entries.List(stored with { Edits = [.. stored.Edits, .. edits] });
        }

        return new Outcome(plan.Label, plan.Steps[0].Entry.Id);
    });

    public Outcome Undo() => Mark("SELECT max(id) FROM decisions WHERE NOT is_undone", isUndone: true);

    public Outcome Redo() => Mark("SELECT min(id) FROM decisions WHERE is_undone", isUndone: false);

    private Outcome Mark(string whichDecision, bool isUndone) => database.Write(() =>
    {
        var id = database.Number(whichDecision);
        var label = database.Text("UPDATE decisions SET is_undone = ?2 WHERE id = ?1 RETURNING label", id, isUndone)
            ?? throw new RefusalException($"There is nothing to {(isUndone ? "undo" : "redo")}.");
        entries.StartRevision();
        var touched = database.Rows("SELECT entry FROM edits WHERE decision = ?1 GROUP BY entry ORDER BY min(id)",
            row => row.GetInt64(0), id);
        touched.ForEach(entry => entries.List(entries.Load(entry) ?? throw database.Damaged()));
        return new Outcome(label, touched[0]);
    });
}

/// <param name="Label">What was done, such as <c>Accepted “rotor”</c>.</param>
/// <param name="Id">The first entry that it was done to.</param>
internal sealed record Outcome(string Label, long Id);
