using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Lexloom.Storage;

/// <summary>JSON goes by generated contracts, not by reflection, so that trimmed and native programs work.</summary>
internal static class JsonTypes
{
    /// <exception cref="NotSupportedException">The options' context does not list the type.</exception>
    public static JsonTypeInfo<T> For<T>(this JsonSerializerOptions options) =>
        (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
}
