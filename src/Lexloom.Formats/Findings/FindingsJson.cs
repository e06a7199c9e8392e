using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Lexloom.Checking;

namespace Lexloom.Formats.Findings;

/// <summary>Writes findings as JSON, for a script to read.</summary>
internal static class FindingsJson
{
    /// <summary>What the findings, the baseline and SARIF share.</summary>
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static void Write(Stream stream, IEnumerable<Finding> findings) => WriteDocument(stream, new
    {
        Format = "lexloom-findings",
        Version = 1,
        Findings = findings.Select(finding => new
        {
            File = finding.Pair.Place.Path,
            Pair = finding.PairNumber,
            Line = finding.Pair.Place.Line > 0 ? finding.Pair.Place.Line : default(int?),
            finding.Pair.Place.Id,
            finding.Language,
            Kind = FindingText.NameOf(finding.Kind),
            finding.Term,
            finding.Expected,
            finding.Found,
            Message = FindingText.Message(finding),
            finding.Pair.Source,
            finding.Pair.Target,
            SourceRange = Offsets(finding.SourceRange),
            TargetRange = finding.Found is "" ? null : Offsets(finding.TargetRange),
        }),
    });

    public static void WriteDocument<T>(Stream stream, T document)
    {
        JsonSerializer.Serialize(stream, document, Options);
        stream.WriteByte((byte)'\n');
    }

    private static int[] Offsets(Range range) => [range.Start.Value, range.End.Value];
}
