using Lexloom.Review.Projects;

namespace Lexloom.Review.Decisions;

/// <summary>The edits of one decision.</summary>
/// <param name="Label">What they do, such as <c>Accepted “rotor”</c>.</param>
/// <param name="Steps">At least one, and one at most for an entry.</param>
internal sealed record Plan(string Label, params IReadOnlyList<Step> Steps);

/// <summary>Edits that are known to fit an entry.</summary>
internal sealed record Step(StoredEntry Entry, IReadOnlyList<Edit> Edits)
{
    /// <exception cref="RefusalException">An edit is about something that the entry no longer has.</exception>
    public static Step Of(StoredEntry stored, IReadOnlyList<Edit> edits)
    {
        _ = edits.Aggregate(stored.Reviewed() ?? stored.Proposal,
            (entry, edit) => edit.Apply(entry) ?? throw Outdated());
        return new(stored, edits);
    }

    public static RefusalException Outdated() =>
        new("This term was changed meanwhile, in another window or by an extraction. Look at it again.");
}
