using System.Security.Cryptography;
using System.Text;
using Lexloom.Checking;

namespace Lexloom.Formats.Findings;

/// <summary>Writes findings as SARIF 2.1.0, which code hosts show beside the lines that they are about.</summary>
internal static class SarifWriter
{
    private const string Schema =
        "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private static readonly (FindingKind Kind, string Level, string Title, string Help)[] Rules =
    [
        (FindingKind.Missing, "warning", "A term has none of its translations.",
            "Use one of the glossary's translations, or add this one to the glossary as a synonym."),
        (FindingKind.Forbidden, "error", "A term has a forbidden translation.",
            "Replace it with a translation that the glossary allows."),
        (FindingKind.Superseded, "warning", "A term has a translation that was superseded.",
            "Replace it with the glossary's present translation."),
        (FindingKind.NameChanged, "error", "A name that is never translated was changed.",
            "Write the name as the source has it."),
    ];

    public static void Write(Stream stream, IEnumerable<Finding> findings)
    {
        var rules = Rules.Select(rule => new Sarif.Rule(FindingText.NameOf(rule.Kind), new(rule.Title),
            new($"{rule.Title} {rule.Help}"), new(rule.Help), new(rule.Level)));
        var driver = new Sarif.Driver("Lexloom", typeof(Finding).Assembly.GetName().Version?.ToString(3), rules);
        FindingsJson.WriteDocument(stream, new Sarif.Log(Schema, "2.1.0", [new(new(driver), findings.Select(Result))]));
    }

    private static Sarif.Result Result(Finding finding)
    {
        var (place, index) = (finding.Pair.Place, Array.FindIndex(Rules, rule => rule.Kind == finding.Kind));
        var location = new Sarif.Location(
            new(new(UriOf(place.Path)), place.Line > 0 ? new(place.Line) : null),
            place.Id is null ? null : [new(place.Id)]);
        var identity = SHA256.HashData(Encoding.UTF8.GetBytes(Baseline.Key.Of(finding).ToString()));
        return new(FindingText.NameOf(finding.Kind), index, Rules[index].Level,
            new(Escape(FindingText.Message(finding))), [location],
            new() { ["termInPair/v1"] = Convert.ToHexString(identity) },
            new(finding.Language, finding.PairNumber, finding.Pair.Source, finding.Pair.Target));
    }

    // Braces would be placeholders (section 3.11.5), and [text](target) a link (3.11.6).
    private static string Escape(string text) =>
        text.Replace("{", "{{").Replace("}", "}}").Replace("](", "] (");

    /// <summary>Relative to the working folder where it lies within that, which is how hosts find a file.</summary>
    private static string UriOf(string path)
    {
        var relative = Path.GetRelativePath(".", path);
        var parts = relative.Split(Path.DirectorySeparatorChar);
        if (parts[0] != ".." && !Path.IsPathRooted(relative))
        {
            return string.Join('/', parts.Select(Uri.EscapeDataString));
        }

        var full = Path.GetFullPath(path);
        var root = Path.GetPathRoot(full)!;
        var rest = full[root.Length..].Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString);
        return $"{(root == "/" ? "file://" : new Uri(root).AbsoluteUri.TrimEnd('/'))}/{string.Join('/', rest)}";
    }
}
