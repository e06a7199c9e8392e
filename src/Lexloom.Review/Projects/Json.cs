using System.Text.Json;
using System.Text.Json.Serialization;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Review.Decisions;
using Lexloom.Storage;

namespace Lexloom.Review.Projects;

/// <summary>The JSON of the project file: that of a glossary file, on one line.</summary>
internal static partial class Json
{
    public static JsonSerializerOptions Options { get; } = new(GlossaryJson.Options.Value)
    {
        WriteIndented = false,
        AllowOutOfOrderMetadataProperties = true,
        Converters = { GlossaryJson.Names<Remark>() },
        TypeInfoResolver = GlossaryJson.Terse(ProjectTypes.Default),
    };

    public static string Of<T>(T value) => JsonSerializer.Serialize(value, Options.For<T>());

    public static T Parse<T>(string json) =>
        JsonSerializer.Deserialize(json, Options.For<T>()) ?? throw new JsonException("A value is null.");

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Entry))]
    [JsonSerializable(typeof(Edit))]
    [JsonSerializable(typeof(EntrySummary))]
    [JsonSerializable(typeof(string[]))]
    private sealed partial class ProjectTypes : JsonSerializerContext;
}
