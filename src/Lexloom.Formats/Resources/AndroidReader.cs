using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Xml;

namespace Lexloom.Formats.Resources;

/// <summary>Reads the strings, string arrays and plurals of an Android resource file.</summary>
internal static partial class AndroidReader
{
    public static IEnumerable<Resource> Read(InputFile file)
    {
        using var xml = new XmlInput(file);
        var resources = new List<Resource>();
        foreach (var element in xml.Children().Where(_ => xml.Attribute("translatable") != "false"))
        {
            var name = xml.Attribute("name") + (xml.Attribute("product") is { } product ? $"/{product}" : "");
            if (element == "string")
            {
                Add(name);
            }
            else if (element is "string-array" or "plurals")
            {
                foreach (var (index, _) in xml.Children().Index())
                {
                    Add($"{name}/{xml.Attribute("quantity") ?? TsvWriter.Cell(index)}");
                }
            }
        }

        xml.Finish();
        return resources;

        void Add(string key)
        {
            // @string/name refers to another resource.
            var (line, text) = (xml.Place.Line, xml.Text().Trim());
            if (text is not ['@' or '?', ..])
            {
                resources.Add(new(key, Escapes.Undo(Syntax().Replace(text, Plain)), line));
            }
        }
    }

    private static string Plain(Match match) => match.Value[0] switch
    {
        '\\' => match.Value,
        '"' => match.Groups["quoted"].Value,
        _ => " ",
    };

    // Quotes keep white space as it is, and outside them a run of it is one space.
    [GeneratedRegex("""\\.|"(?<quoted>(?>[^"\\]+|\\.)*)"?|[ \t\r\n]+""")]
    private static partial Regex Syntax();
}
