using Lexloom.Glossaries;
using Lexloom.Review.Decisions;

namespace Lexloom.Review.Projects;

/// <summary>An entry as it was proposed, and what a person has done to it since.</summary>
/// <param name="IsAdded">Whether only a person has proposed it, so that undoing their edits removes it.</param>
/// <param name="Edits">Those that are not undone, in order.</param>
internal sealed record StoredEntry(long Id, Entry Proposal, bool IsAdded, IReadOnlyList<Edit> Edits)
{
    /// <summary>The entry with its edits made; null if it is not in the glossary.</summary>
    public Entry? Reviewed() => (IsAdded && Edits.Count == 0) || Edits.Any(edit => edit is Edit.Remove)
        ? null
        : Edits.Aggregate(Proposal, (entry, edit) => edit.Apply(entry) ?? entry);
}
