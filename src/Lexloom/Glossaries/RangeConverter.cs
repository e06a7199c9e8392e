using System.Text.Json;
using System.Text.Json.Serialization;

namespace Lexloom.Glossaries;

/// <summary>The term of a <see cref="Passage"/> in JSON: <c>[start, end]</c>, in UTF-16 code units.</summary>
internal sealed class RangeConverter : JsonConverter<Range>
{
    public override Range Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.StartArray && NextNumber(ref reader) is >= 0 and var start
        && NextNumber(ref reader) is { } end && end >= start
        && reader.Read() && reader.TokenType == JsonTokenType.EndArray
            ? start..end
            : throw new JsonException("A term's place is not of the form [start, end].");

    public override void Write(Utf8JsonWriter writer, Range value, JsonSerializerOptions options) =>
        writer.WriteRawValue(FormattableString.Invariant($"[{value.Start.Value}, {value.End.Value}]"));

    private static int? NextNumber(ref Utf8JsonReader reader) =>
        reader.Read() && reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var number) ? number : null;
}
