using System.Text.Json;
using Lexloom.Formats.Termbases;

namespace Lexloom.Review.Projects;

/// <summary>The JSON of the project file and of the page: that of a glossary file, on one line.</summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } =
        new(GlossaryJson.Options.Value) { WriteIndented = false, AllowOutOfOrderMetadataProperties = true };

    public static string Of<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Parse<T>(string json) =>
        JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException("A value is null.");
}
