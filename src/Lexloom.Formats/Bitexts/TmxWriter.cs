using Lexloom.Corpora;
using Lexloom.Formats.Xml;

namespace Lexloom.Formats.Bitexts;

/// <summary>Writes TMX 1.4b, level 1.</summary>
internal static class TmxWriter
{
    public static void Write(Stream stream, string source, IEnumerable<(SegmentPair Pair, string Language)> pairs,
        Action<string> warn)
    {
        using var xml = new XmlOutput(stream);
        var version = typeof(TmxWriter).Assembly.GetName().Version!.ToString(3);
        xml.Start("tmx", "version", "1.4")
            .Start("header", "creationtool", "Lexloom", "creationtoolversion", version, "segtype", "sentence",
                "o-tmf", "Lexloom", "adminlang", "en", "srclang", source, "datatype", "plaintext").End()
            .Start("body");
        foreach (var (pair, language) in pairs)
        {
            // A tuid may hold no white space.
            xml.Start("tu", "tuid", pair.Place.Id?.Any(char.IsWhiteSpace) is false ? pair.Place.Id : null)
                .Start("tuv", "xml:lang", source).Leaf("seg", pair.Source).End()
                .Start("tuv", "xml:lang", language).Leaf("seg", pair.Target).End(2);
        }

        xml.Finish(warn);
    }
}
