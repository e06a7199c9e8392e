using System.Text.Json;
using System.Text.Json.Serialization;
using Lexloom.Glossaries;
using Lexloom.Storage;

namespace Lexloom.Parallel.Large;

/// <summary>Terms and entries in a work folder. They are few and deeply nested, so they are kept as JSON.</summary>
internal static class PartJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IgnoreReadOnlyProperties = true,
        Converters = { new RangeConverter() },
    };

    public static void WriteJson<T>(this BinaryWriter writer, T value) =>
        writer.WriteArray(JsonSerializer.SerializeToUtf8Bytes(value, Options));

    public static T ReadJson<T>(this BinaryReader reader) =>
        JsonSerializer.Deserialize<T>(reader.ReadArray<byte>(), Options)!;
}
