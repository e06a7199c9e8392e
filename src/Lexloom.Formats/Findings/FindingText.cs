using Lexloom.Checking;

namespace Lexloom.Formats.Findings;

/// <summary>A finding in words, and as a row of a table.</summary>
internal static class FindingText
{
    private static readonly string[] Header =
        ["file", "pair", "source term", "expected", "found", "kind", "language", "line", "id", "source", "target"];

    /// <summary>The name that every output and the baseline give to a kind.</summary>
    public static string NameOf(FindingKind kind) => kind switch
    {
        FindingKind.Missing => "missing",
        FindingKind.Forbidden => "forbidden",
        FindingKind.Superseded => "superseded",
        _ => "name-changed",
    };

    /// <summary>The header, then a row for each finding.</summary>
    public static IEnumerable<string?[]> Rows(IEnumerable<Finding> findings) => findings.Select(finding => new[]
    {
        finding.Pair.Place.Path,
        TsvWriter.Cell(finding.PairNumber),
        finding.Term,
        string.Join(" | ", finding.Expected),
        finding.Found,
        NameOf(finding.Kind),
        finding.Language,
        finding.Pair.Place.Line > 0 ? TsvWriter.Cell(finding.Pair.Place.Line) : null,
        finding.Pair.Place.Id,
        finding.Pair.Source,
        finding.Pair.Target,
    }).Prepend(Header);

    /// <summary>What is wrong and what is wanted, in a sentence or two.</summary>
    public static string Message(Finding finding)
    {
        var expected = string.Join(" or ", finding.Expected.Select(term => $"'{term}'"));
        var instead = finding.Found is "" ? "." : $", but the translation has '{finding.Found}'.";
        return finding.Kind switch
        {
            FindingKind.Missing => $"'{finding.Term}' should be translated as {expected}{instead}",
            FindingKind.NameChanged => $"'{finding.Term}' must stay as it is{instead}",
            _ => $"'{finding.Found}' is a {NameOf(finding.Kind)} translation of '{finding.Term}'."
                + (expected is "" ? "" : $" Use {expected}."),
        };
    }
}
