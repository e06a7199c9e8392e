using Lexloom.Formats.Inputs;
using Lexloom.Formats.Xml;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads TMX 1.1 to 1.4.</summary>
internal static class TmxReader
{
    public static IEnumerable<Unit> Read(InputFile file)
    {
        using var xml = new XmlInput(file);
        var (inline, languages, sides) = (new InlineText(xml), new LanguageCache(), new List<Side>());
        string? usualSource = null;
        foreach (var name in xml.Descendants())
        {
            if (name == "header")
            {
                usualSource = languages[xml.Attribute("srclang")];
            }
            else if (name == "tu")
            {
                var place = xml.Place with { Id = xml.Attribute("tuid") };
                var source = languages[xml.Attribute("srclang")] ?? usualSource;
                string? language = null;
                sides.Clear();
                for (var depth = xml.Enter(); xml.Next(depth);)
                {
                    if (xml.IsElement && xml.Name == "tuv")
                    {
                        language = languages[xml.Attribute("lang")];
                    }
                    else if (xml.IsElement && xml.Name == "seg")
                    {
                        var isSource = language == source && sides.Count > 0 && sides[0].Language != source;
                        sides.Insert(isSource ? 0 : sides.Count, new(language, inline.Read()));
                    }
                }

                yield return new(place, [.. sides]);
            }
        }

        xml.Finish();
    }
}
