using System.Text.Json;
using Lexloom.Checking;
using Lexloom.Formats.Inputs;
using Lexloom.Storage;

namespace Lexloom.Formats.Findings;

/// <summary>The findings that a team has accepted. It knows them by their text, so files and lines may move.</summary>
/// <param name="accepted">A finding that was accepted in two places stands twice.</param>
internal sealed class Baseline(IReadOnlyList<Baseline.Key> accepted)
{
    private const string Name = "lexloom-baseline";
    private const int Version = 1;

    public static Baseline Read(InputFile file)
    {
        const string Remedy = "Mend it, or delete it and run the check with --update-baseline.";
        try
        {
            var text = file.ReadText();
            var header = JsonSerializer.Deserialize(text, FindingsJson.Options.For<Header>());
            if (header is not { Format: Name, Version: >= 1 })
            {
                throw new InputException(new(file.Name), "This is not a baseline.",
                    "Give --baseline a file that --update-baseline wrote, or a new name.");
            }

            if (header.Version > Version)
            {
                throw new InputException(new(file.Name),
                    $"This baseline is of version {header.Version}, which a later Lexloom wrote.", "Update Lexloom.");
            }

            var keys = JsonSerializer.Deserialize(text, FindingsJson.Options.For<Document>())!.Findings;
            return keys.Contains(null!) ? throw new JsonException() : new(keys);
        }
        catch (JsonException error)
        {
            throw new InputException(new(file.Name, (int)(error.LineNumber ?? -1) + 1),
                "This is not a baseline, or it is damaged here.", Remedy, error);
        }
    }

    /// <summary>The findings that it does not hold, and how many of its own are not among the findings.</summary>
    /// <param name="languages">Those that were checked.</param>
    public (List<Finding> New, int Gone) Compare(IEnumerable<Finding> findings, IReadOnlyCollection<string> languages)
    {
        var left = accepted.Where(key => languages.Contains(key.Language)).CountBy(key => key).ToDictionary();
        var fresh = new List<Finding>();
        foreach (var finding in findings)
        {
            var key = Key.Of(finding);
            if (left.GetValueOrDefault(key) > 0)
            {
                left[key]--;
            }
            else
            {
                fresh.Add(finding);
            }
        }

        return (fresh, left.Values.Sum());
    }

    /// <summary>These findings in place of the earlier ones, but for languages that were not checked.</summary>
    public Baseline With(IEnumerable<Finding> findings, IReadOnlyCollection<string> languages) =>
        new([.. accepted.Where(key => !languages.Contains(key.Language)), .. findings.Select(Key.Of)]);

    /// <summary>Writes it sorted, so that a change to it is a small diff.</summary>
    public void Write(Stream stream) => FindingsJson.WriteDocument(stream,
        new Document(Name, Version, [.. accepted.OrderBy(key => key.ToString(), StringComparer.Ordinal)]));

    /// <summary>What makes a finding the same one in a later run.</summary>
    internal sealed record Key(string Language, string Term, string Kind, string Source, string Target)
    {
        public static Key Of(Finding finding) => new(finding.Language, finding.Term, FindingText.NameOf(finding.Kind),
            finding.Pair.Source.ReplaceLineEndings("\n"), finding.Pair.Target.ReplaceLineEndings("\n"));

        public override string ToString() => string.Join('\0', Language, Term, Kind, Source, Target);
    }

    internal sealed record Header(string? Format = null, int Version = 0);

    internal sealed record Document(string Format, int Version, IReadOnlyList<Key> Findings);
}
