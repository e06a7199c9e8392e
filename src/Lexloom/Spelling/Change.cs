using Lexloom.Spelling.Transducers;

namespace Lexloom.Spelling;

/// <summary>
/// Neighbouring edits as a linguist would write them: <c>ue → u</c>, or <c>e# → en#</c> at a word's end.
/// </summary>
internal readonly record struct Change(string From, string To)
{
    public const string Edge = "#";

    /// <summary>The changes of an alignment, in order.</summary>
    public static List<Change> Of(IReadOnlyList<Edit> edits)
    {
        // Between two scripts every letter changes, and joining neighbours would give back the whole word.
        var sharesScript = edits.Any(edit => edit.IsCopy);
        var runs = new List<List<Edit>>();
        foreach (var group in Groups(edits))
        {
            if (sharesScript && runs is [.., var last] && BelongTogether(last, group))
            {
                last.AddRange(group);
            }
            else
            {
                runs.Add(group);
            }
        }

        return [.. runs.Where(Changes).Select(run =>
        {
            // A letter that comes or goes at an edge mostly does so only there.
            var start = run == runs[0] && !IsSubstitution(run[0]) ? Edge : "";
            var end = run == runs[^1] && !IsSubstitution(run[^1]) ? Edge : "";
            return new Change(start + Letters.Text(run.Select(edit => (int)edit.Symbol)) + end,
                start + Letters.Text(run.Select(edit => edit.Letter)) + end);
        })];
    }

    public override string ToString() => $"{Shown(From)} → {Shown(To)}";

    /// <summary>One side with its spaces made visible.</summary>
    public static string Shown(string letters) => letters.Replace(' ', '␣');

    /// <summary>
    /// Each substitution or copy, with the insertions and deletions after it, or before it if it is the first.
    /// </summary>
    private static List<List<Edit>> Groups(IReadOnlyList<Edit> edits)
    {
        List<List<Edit>> groups = [[]];
        foreach (var edit in edits)
        {
            if (IsSubstitution(edit) && groups[^1].Exists(IsSubstitution))
            {
                groups.Add([]);
            }

            groups[^1].Add(edit);
        }

        return groups;
    }

    // Two substitutions side by side are one change, and so is one in a doubled letter: uu → au.
    private static bool BelongTogether(List<Edit> before, List<Edit> after) =>
        (!before[^1].IsCopy && !after[0].IsCopy)
        || (before[^1].Symbol == after[0].Symbol && (Changes(before) || Changes(after)));

    private static bool Changes(List<Edit> edits) => edits.Exists(edit => !edit.IsCopy);

    private static bool IsSubstitution(Edit edit) => edit.Symbol != Letters.None && edit.Letter != Letters.None;
}
