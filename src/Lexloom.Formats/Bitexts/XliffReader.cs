using Lexloom.Formats.Inputs;
using Lexloom.Formats.Xml;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads XLIFF 1.x, with the statuses of Trados and memoQ, and XLIFF 2.x.</summary>
internal sealed class XliffReader(XmlInput xml)
{
    private const string Locked = "being marked as not to be translated";

    private readonly InlineText inline = new(xml);
    private readonly LanguageCache languages = new();

    public static IEnumerable<Unit> Read(InputFile file)
    {
        using var xml = new XmlInput(file);
        var reader = new XliffReader(xml);
        var scope = new Scope(reader.languages[xml.Attribute("srcLang")], reader.languages[xml.Attribute("trgLang")]);
        foreach (var unit in reader.Inside(scope))
        {
            yield return unit;
        }

        xml.Finish();
    }

    // Only the elements named here are entered, so suggestions, old versions and glossaries are never taken for pairs.
    private IEnumerable<Unit> Inside(Scope outer)
    {
        foreach (var name in xml.Children())
        {
            var scope = xml.Attribute("translate") is { } flag ? outer with { IsTranslated = flag != "no" } : outer;
            var units = name switch
            {
                "file" => Inside(scope with
                {
                    Source = languages[xml.Attribute("source-language")] ?? scope.Source,
                    Target = languages[xml.Attribute("target-language")] ?? scope.Target ?? LanguageInName(),
                }),
                "body" or "group" or "bin-unit" => Inside(scope),
                "unit" => Inside(scope with { Id = xml.Attribute("name") ?? xml.Attribute("id") }),
                "trans-unit" => Pairs(scope with { Id = xml.Attribute("resname") ?? xml.Attribute("id") }),
                "segment" => Pairs(scope),
                _ => [],
            };
            foreach (var unit in units)
            {
                yield return unit;
            }
        }
    }

    private string? LanguageInName() => Resources.PathLanguage.Of(xml.Place.Path);

    private List<Unit> Pairs(Scope scope)
    {
        var place = xml.Place with { Id = scope.Id };
        var isDraft = xml.Attribute("status") is not (null or "ManuallyConfirmed" or "Reviewer1Confirmed"
            or "Proofread");
        var (source, target) = (new Side(scope.Source, ""), new Side(scope.Target, ""));
        List<(string Id, string Text)> sourceSegments = [], targetSegments = [];
        var drafts = new HashSet<string>();
        string? state = null;
        foreach (var name in xml.Children())
        {
            switch (name)
            {
                case "source":
                    source = new(LanguageHere(scope.Source), inline.Read());
                    break;
                case "seg-source":
                    inline.Read(sourceSegments);
                    break;
                case "target":
                    state = xml.Attribute("state");
                    target = new(LanguageHere(scope.Target), inline.Read(targetSegments));
                    break;
                case "seg-defs":
                    drafts.UnionWith(xml.Children()
                        .Where(_ => xml.Attribute("conf") is "Draft" or "RejectedTranslation" or "RejectedSignOff")
                        .Select(_ => xml.Attribute("id") ?? ""));
                    break;
            }
        }

        var whole = new Unit(place, source, target)
        {
            Fault = !scope.IsTranslated ? Locked : state is "new" or "needs-translation" ? "being untranslated" : null,
            IsUnconfirmed = isDraft || drafts.Count > 0
                || state?.StartsWith("needs-", StringComparison.Ordinal) is true,
        };
        if (sourceSegments.Count == 0 || targetSegments.Count == 0)
        {
            return [whole];
        }

        // Trados writes the id of a split segment, "5 a", as "5_x0020_a" in the marks.
        var translations = targetSegments.ToLookup(segment => segment.Id, segment => segment.Text);
        return [.. sourceSegments.Select(segment => whole with
        {
            Sides = [source with { Text = segment.Text },
                target with { Text = string.Concat(translations[segment.Id]) }],
            IsUnconfirmed = drafts.Count > 0
                ? drafts.Contains(segment.Id.Replace("_x0020_", " "))
                : whole.IsUnconfirmed,
        })];
    }

    // The file's own statement is kept where the element's agrees with it.
    private string? LanguageHere(string? outer) =>
        languages[xml.Attribute("lang")] is { } own && own != outer
            && (outer is null || !LanguageCode.Matches(own, outer))
            ? own
            : outer;

    /// <summary>What an element inherits from those around it.</summary>
    private readonly record struct Scope(string? Source, string? Target, bool IsTranslated = true, string? Id = null);
}
