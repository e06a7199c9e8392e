using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Formats.Tables;
using Lexloom.Formats.Termbases;
using Lexloom.Formats.Xml;

namespace Lexloom.Formats.Bitexts;

/// <summary>
/// The table that maps a file to its format: by content where that tells, and otherwise by extension.
/// </summary>
internal static class BitextFormats
{
    /// <summary>In a folder, only files with these extensions are looked into.</summary>
    public static bool MayHoldTranslations(InputFile file) => file.Extension
        is ".tmx" or ".xlf" or ".xliff" or ".sdlxliff" or ".mqxliff" or ".mxliff" or ".txlf" or ".tbx"
        or ".po" or ".mo" or ".gmo" or ".ts" or ".xml" or ".txt" or ".csv" or ".tsv" or ".tab" or ".xlsx"
        or ".resx" or ".resw" or ".dll" or ".exe" or ".json" or ".arb" or ".properties" or ".strings" or ".xcstrings";

    /// <summary>A file of a format that holds both languages and says what it is; null for any other.</summary>
    public static UnitSource? Bilingual(InputFile file) => (XmlHead.RootOf(file), file.Extension) switch
    {
        _ when ProjectReader.Recognizes(file) => Termbase(file, "project", ProjectReader.Read(file)),
        ("tmx", _) or (null, ".tmx") => new(file, "TMX", TmxReader.Read(file)),
        ("xliff", _) or (null, ".xlf" or ".xliff" or ".sdlxliff" or ".mqxliff") =>
            new(file, "XLIFF", XliffReader.Read(file)),
        ("TS", _) => new(file, "Qt TS", QtReader.Read(file)) { IsCatalog = true },
        _ when DictdReader.Recognizes(file) => DictdReader.Open(file),
        _ when MoReader.Recognizes(file) => new(file, "MO", MoReader.Read(file)) { IsCatalog = true },
        (null, ".po" or ".pot") => Po(file),
        _ when PoReader.Recognizes(file) => Po(file),
        _ when WordfastReader.Recognizes(file) => new(file, "Wordfast", WordfastReader.Read(file)),
        ("martif" or "tbx" or "TBX", _) or (null, ".tbx") => Termbase(file, "TBX", TbxReader.Read(file)),
        (_, ".xcstrings") => new(file, "Xcode string catalog", StringCatalogReader.Read(file)),
        _ when GlossaryJson.Recognizes(file) => Termbase(file, "JSON", GlossaryJson.Read(file)),
        _ => null,
    };

    /// <summary>The reader of a format that holds one language under keys; null for any other.</summary>
    public static ResourceFormat? Keyed(InputFile file) => file.Extension switch
    {
        ".resx" or ".resw" => new("resx", ResxReader.Read),
        ".json" or ".arb" => new("JSON", JsonResourceReader.Read),
        ".properties" => new("Java properties", PropertiesReader.Read),
        ".strings" => new("Apple strings", AppleStringsReader.Read),
        ".dll" or ".exe" => new(".NET assembly", AssemblyReader.Read),
        ".xml" when XmlHead.RootOf(file) == "resources" => new("Android strings", AndroidReader.Read),
        _ => null,
    };

    /// <summary>Whether the file can only be a table, or is text that could be one.</summary>
    public static bool MayBeTable(InputFile file) => file.Extension is ".csv" or ".tsv" or ".tab"
        || XlsxReader.IsWorkbook(file)
        || (!file.WasFound && !file.HeadText().TrimStart().StartsWith("<?xml", StringComparison.Ordinal));

    private static UnitSource Termbase(InputFile file, string format, IEnumerable<Concept> concepts) =>
        new(file, format, concepts.Select(concept => concept.ToUnit())) { Concepts = concepts, IsGlossary = true };

    private static UnitSource Po(InputFile file) => new(file, "PO", PoReader.Read(file)) { IsCatalog = true };
}
