using Lexloom.Glossaries;

namespace Lexloom.Formats.Bitexts;

/// <summary>Takes the chosen languages from each unit, and reports why a unit gave nothing.</summary>
internal sealed class UnitSelector(LanguageChoice choice, ReadOptions options, ReadReport report)
{
    private readonly List<SideMatch> matches = [];
    private readonly string[] lacks =
        [.. choice.Targets.Prepend(choice.Source).Select(language => $"having no {ReadReport.Describe(language)}")];

    /// <summary>For each target language, the codes of the sides that served it.</summary>
    public HashSet<string>[] Served { get; } = [.. choice.Targets.Select(_ => new HashSet<string>())];

    public long Pairs { get; private set; }

    public long Concepts { get; private set; }

    /// <summary>The pairs whose translation states no language, and was taken to be in the first target.</summary>
    public long UnlabelledPairs { get; private set; }

    /// <summary>Terms that were kept with no translation.</summary>
    public long Untranslated { get; private set; }

    /// <summary>The matches of a unit, in a list that is reused for the next.</summary>
    /// <param name="only">The one target that the unit's file may serve; null for any.</param>
    public List<SideMatch> Select(Unit unit, string? only, bool asConcepts)
    {
        matches.Clear();
        foreach (var side in unit.Sides)
        {
            if (side.Language is not null)
            {
                report.Languages.Add(side.Language);
            }
        }

        if (FaultOf(unit) is { } fault)
        {
            report.LeaveOut(fault);
            return matches;
        }

        var (hasSource, isEmpty) = Match(unit, only);
        if (matches.Count > 0)
        {
            Pairs += matches.Count;
            Concepts += asConcepts ? 1 : 0;
            report.Unconfirmed += unit.IsUnconfirmed ? matches.Count : 0;
        }
        else if (asConcepts && StandsAlone(unit) is >= 0 and var source)
        {
            Untranslated++;
            matches.Add(new(source, -1, choice.Source));
        }
        else if (isEmpty || unit.Sides.Length == 0)
        {
            report.LeaveOut("having no text on one side");
        }
        else
        {
            report.Lack(!hasSource ? lacks[0] : lacks is [_, var one] ? one : "having none of the target languages");
        }

        return matches;
    }

    private string? FaultOf(Unit unit) => unit.Fault
        ?? (unit.IsUnconfirmed && options.ConfirmedOnly ? "being unconfirmed"
            : unit.IsFurtherForm && !options.AllPluralForms ? "being a further plural form"
            : null);

    private (bool HasSource, bool IsEmpty) Match(Unit unit, string? only)
    {
        var (hasSource, isEmpty) = (false, false);
        for (var index = 0; index < choice.Targets.Count; index++)
        {
            var target = choice.Targets[index];
            var (from, to) = only is null || only == target ? choice.Pick(unit.Sides, target) : (-1, -1);
            hasSource |= from >= 0;
            var own = to < 0 ? target : unit.Sides[to].Language ?? target;
            if (from < 0 || to < 0 || (own != target && choice.Targets.Contains(own)))
            {
                continue;
            }

            isEmpty = string.IsNullOrWhiteSpace(unit.Sides[from].Text)
                || string.IsNullOrWhiteSpace(unit.Sides[to].Text);
            if (!isEmpty)
            {
                Served[index].Add(own);
                UnlabelledPairs += from == 0 && unit.Sides[to].Language is null ? 1 : 0;
                matches.Add(new(from, to, target));
            }
        }

        return (hasSource, isEmpty);
    }

    /// <summary>
    /// The source side of a concept that is worth keeping with no translation; -1 for any other unit.
    /// </summary>
    private int StandsAlone(Unit unit)
    {
        var side = choice.Pick(unit.Sides, choice.Targets[0]).Source;
        var term = side < 0 ? null : unit.Concept?.Sections[side].Terms.FirstOrDefault()?.Term;
        var isMarked = term is { IsNeverTranslated: true } or { Status: TermStatus.Forbidden };
        return !string.IsNullOrWhiteSpace(term?.Text) && (isMarked || options.TargetLanguages.Count == 0) ? side : -1;
    }
}
