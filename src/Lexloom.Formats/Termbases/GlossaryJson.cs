using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Storage;
using Lexloom.Terms;

namespace Lexloom.Formats.Termbases;

/// <summary>Reads and writes a glossary with all its evidence, under the names of the library's types.</summary>
internal static partial class GlossaryJson
{
    private const string Name = "lexloom-glossary";
    private const int Version = 1;

    public static readonly Lazy<JsonSerializerOptions> Options = new(() => new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        AllowTrailingCommas = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { Names<TermStatus>(), Names<PartOfSpeech>(), Names<VariantKind>(), new RangeConverter() },
        TypeInfoResolver = Terse(GlossaryTypes.Default),
    });

    /// <summary>Writes an enum by its names. Each must be given to the options, or it is written as a number.</summary>
    public static JsonConverter Names<T>()
        where T : struct, Enum => new JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, allowIntegerValues: false);

    /// <summary>The same types, without the properties that say nothing.</summary>
    public static IJsonTypeInfoResolver Terse(IJsonTypeInfoResolver types) =>
        types.WithAddedModifier(LeaveOutWhatSaysNothing);

    public static bool Recognizes(InputFile file) => Start().IsMatch(file.HeadText());

    public static void Write(Stream stream, Glossary glossary)
    {
        JsonSerializer.Serialize(stream, new Document(Name, Version, glossary.SourceLanguage, glossary.Entries),
            Options.Value.For<Document>());
        stream.WriteByte((byte)'\n');
    }

    public static IEnumerable<Concept> Read(InputFile file)
    {
        var document = Parse(file);
        foreach (var concept in Concepts(new(document.SourceLanguage, document.Entries), new(file.Name)))
        {
            yield return concept;
        }
    }

    public static IEnumerable<Concept> Concepts(Glossary glossary, Place place)
    {
        foreach (var (entry, sense) in GlossaryRows.Senses(glossary))
        {
            var concept = new Concept(place) { Sense = sense, Frequency = entry.Frequency };
            concept.Sections.Add(new(LanguageCode.Parse(glossary.SourceLanguage),
                [.. sense.Synonyms.Prepend(entry.Source)
                    .Select(term => new Translation(term, glossary.SourceLanguage))]));
            concept.Sections.AddRange(
                sense.Translations.GroupBy(translation => LanguageCode.Parse(translation.Language),
                (language, terms) => new Section(language, [.. terms])));
            yield return concept;
        }
    }

    private static Document Parse(InputFile file)
    {
        try
        {
            var document = JsonSerializer.Deserialize(file.ReadText(), Options.Value.For<Document>())!;
            return document.Version <= Version ? document : throw new InputException(new(file.Name),
                $"This glossary is of version {document.Version}, which a later Lexloom wrote.", "Update Lexloom.");
        }
        catch (JsonException error)
        {
            throw JsonResourceReader.Explain(file, error);
        }
    }

    private static void LeaveOutWhatSaysNothing(JsonTypeInfo type)
    {
        if (type.Kind == JsonTypeInfoKind.Enumerable)
        {
            // The serializer checks properties for null, but not the items of a list.
            type.OnDeserialized = list =>
            {
                if (((System.Collections.IList)list).Contains(null))
                {
                    throw new JsonException("A list holds null.");
                }
            };
        }

        // A generated contract takes init-only properties as parameters too, and passes null for those left out.
        foreach (var property in type.Properties.Where(one => one.AssociatedParameter?.IsMemberInitializer != false))
        {
            property.ShouldSerialize = (_, value) => property.Set is not null
                && value is not (null or false or 0 or PartOfSpeech.Unknown
                    or IReadOnlyCollection<object> { Count: 0 });
        }
    }

    [GeneratedRegex($$"""\A\s*\{.*"format"\s*:\s*"{{Name}}" """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Start();

    private sealed record Document(string Format, int Version, string SourceLanguage, IReadOnlyList<Entry> Entries);

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Document))]
    private sealed partial class GlossaryTypes : JsonSerializerContext;
}
