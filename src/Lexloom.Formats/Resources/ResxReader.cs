using Lexloom.Formats.Inputs;
using Lexloom.Formats.Xml;

namespace Lexloom.Formats.Resources;

/// <summary>Reads the strings of a .resx or .resw file.</summary>
internal static class ResxReader
{
    public static IEnumerable<Resource> Read(InputFile file)
    {
        using var xml = new XmlInput(file);
        foreach (var _ in xml.Children().Where(name => name == "data"))
        {
            // Typed values are pictures and sizes, and ">>" starts the form designer's own records.
            var isText = xml.Attribute("mimetype") is null
                && xml.Attribute("type")?.Split(',')[0] is null or "System.String";
            if (isText && xml.Attribute("name") is { } key and not ['>', '>', ..])
            {
                var line = xml.Place.Line;
                foreach (var unused in xml.Children().Where(name => name == "value"))
                {
                    yield return new(key, xml.Text(), line);
                }
            }
        }

        xml.Finish();
    }
}
