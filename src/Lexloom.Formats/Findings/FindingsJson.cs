using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Lexloom.Checking;
using Lexloom.Storage;

namespace Lexloom.Formats.Findings;

/// <summary>Writes findings as JSON, for a script to read.</summary>
internal static partial class FindingsJson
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
        TypeInfoResolver = FindingTypes.Default,
    };

    public static void Write(Stream stream, IEnumerable<Finding> findings) => WriteDocument(stream,
        new Report("lexloom-findings", Version: 1, findings.Select(finding => new Item(finding))));

    public static void WriteDocument<T>(Stream stream, T document)
    {
        JsonSerializer.Serialize(stream, document, Options.For<T>());
        stream.WriteByte((byte)'\n');
    }

    private static int[] Offsets(Range range) => [range.Start.Value, range.End.Value];

    private sealed record Report(string Format, int Version, IEnumerable<Item> Findings);

    private sealed class Item(Finding finding)
    {
        public string File => finding.Pair.Place.Path;

        public int Pair => finding.PairNumber;

        public int? Line => finding.Pair.Place.Line > 0 ? finding.Pair.Place.Line : null;

        public string? Id => finding.Pair.Place.Id;

        public string Language => finding.Language;

        public string Kind => FindingText.NameOf(finding.Kind);

        public string Term => finding.Term;

        public IReadOnlyList<string> Expected => finding.Expected;

        public string Found => finding.Found;

        public string Message => FindingText.Message(finding);

        public string Source => finding.Pair.Source;

        public string Target => finding.Pair.Target;

        public int[] SourceRange => Offsets(finding.SourceRange);

        public int[]? TargetRange => finding.Found is "" ? null : Offsets(finding.TargetRange);
    }

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Report))]
    [JsonSerializable(typeof(Baseline.Header))]
    [JsonSerializable(typeof(Baseline.Document))]
    [JsonSerializable(typeof(Sarif.Log))]
    private sealed partial class FindingTypes : JsonSerializerContext;
}
