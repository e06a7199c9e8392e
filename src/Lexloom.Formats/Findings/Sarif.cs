using System.Text.Json.Serialization;

namespace Lexloom.Formats.Findings;

/// <summary>The objects of SARIF 2.1.0 that a log of findings needs, under the standard's own names.</summary>
internal static class Sarif
{
    public sealed record Log([property: JsonPropertyName("$schema")] string Schema, string Version, Run[] Runs);

    public sealed record Run(Tool Tool, IEnumerable<Result> Results);

    public sealed record Tool(Driver Driver);

    public sealed record Driver(string Name, string? Version, IEnumerable<Rule> Rules);

    public sealed record Rule(string Id, Message ShortDescription, Message FullDescription, Message Help,
        Configuration DefaultConfiguration);

    public sealed record Configuration(string Level);

    public sealed record Message(string Text);

    public sealed record Result(string RuleId, int RuleIndex, string Level, Message Message, Location[] Locations,
        Dictionary<string, string> PartialFingerprints, Properties Properties);

    public sealed record Location(PhysicalLocation PhysicalLocation, LogicalLocation[]? LogicalLocations);

    public sealed record PhysicalLocation(ArtifactLocation ArtifactLocation, Region? Region);

    public sealed record ArtifactLocation(string Uri);

    public sealed record Region(int StartLine);

    public sealed record LogicalLocation(string Name);

    /// <summary>The property bag of a result, whose names are Lexloom's own.</summary>
    public sealed record Properties(string Language, int Pair, string Source, string Target);
}
