using System.Text.Json;
using System.Text.Json.Serialization;

namespace Lexloom.Glossaries;

/// <summary>The term of a <see cref="Passage"/> in JSON: <c>[start, end]</c>, in UTF-16 code units.</summary>
internal sealed class RangeConverter : JsonConverter<Range>
{
    public override Range Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<int[]>(ref reader, options) is [>= 0 and var start, var end] && end >= start
            ? start..end
            : throw new JsonException("A term's place is not of the form [start, end].");

    public override void Write(Utf8JsonWriter writer, Range value, JsonSerializerOptions options) =>
        writer.WriteRawValue(FormattableString.Invariant($"[{value.Start.Value}, {value.End.Value}]"));
}
