using System.Xml;
using System.Xml.Linq;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Documents;

/// <summary>The XML parts of a word processor's file.</summary>
internal sealed class Package(InputFile file)
{
    private readonly List<InputFile> members = Archive.Members(file);

    /// <summary>The root of a part, or null if there is none of that name.</summary>
    public XElement? Part(string name)
    {
        var part = members.Find(one => one.Name.Equals($"{file.Name}/{name}", StringComparison.OrdinalIgnoreCase));
        if (part is null)
        {
            return null;
        }

        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, CloseInput = true };
            using (var scan = XmlReader.Create(part.Open(), settings))
            {
                while (scan.Read())
                {
                    if (scan.Depth > Limits.Depth)
                    {
                        throw Limits.TooDeep(new(part.Name));
                    }
                }
            }

            using var reader = XmlReader.Create(part.Open(), settings);
            return XElement.Load(reader, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new InputException(new(part.Name, error.LineNumber), "The document is damaged.",
                "Open it in a word processor and save it again.", error);
        }
    }
}

/// <summary>Names are matched without their namespace, which differs between Word's strict and usual formats.</summary>
internal static class LocalNames
{
    public static XElement? Child(this XElement parent, string name) =>
        parent.Elements().FirstOrDefault(child => child.Name.LocalName == name);

    public static IEnumerable<XElement> Named(this XElement? root, string name) =>
        root?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    public static string? Get(this XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(one => one.Name.LocalName == attribute)?.Value;
}
