using System.Text.Json;
using System.Text.Json.Serialization;
using Lexloom.Glossaries;
using Lexloom.Storage;

namespace Lexloom.Parallel.Large;

/// <summary>Terms and entries in a work folder. They are few and deeply nested, so they are kept as JSON.</summary>
internal static partial class PartJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IgnoreReadOnlyProperties = true,
        Converters = { new RangeConverter() },
        TypeInfoResolver = PartTypes.Default,
    };

    public static void WriteJson<T>(this BinaryWriter writer, T value) =>
        writer.WriteArray(JsonSerializer.SerializeToUtf8Bytes(value, Options.For<T>()));

    public static T ReadJson<T>(this BinaryReader reader) =>
        JsonSerializer.Deserialize(reader.ReadArray<byte>(), Options.For<T>())!;

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(ExtractionOptions))]
    [JsonSerializable(typeof(List<SoughtTerm>))]
    [JsonSerializable(typeof(LargeExtraction.RankedGroup))]
    private sealed partial class PartTypes : JsonSerializerContext;
}
