using System.Xml.Linq;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Documents;

/// <summary>Reads an OpenDocument text as it stands with all changes accepted: the body, then its notes.</summary>
internal sealed class Odt(Styles styles, Prose prose)
{
    public static void Read(InputFile file, Prose prose)
    {
        var package = new Package(file);
        if (package.Part("META-INF/manifest.xml").Named("encryption-data").Any())
        {
            throw DocumentReader.HasPassword(file);
        }

        var content = package.Part("content.xml");
        var body = content?.Child("body") ?? throw new InputException(new(file.Name),
            "This is not an OpenDocument text.", "Open it in the program that made it, and save it as ODT.");
        var reader = new Odt(new(content.Named("style").Concat(package.Part("styles.xml").Named("style"))
            .Select(style => (style.Get("name"), style.Get("name"), style.Get("parent-style-name")))), prose);
        foreach (var paragraph in body.Descendants()
            .Where(element => element.Name.LocalName is "p" or "h" && !element.Ancestors().Any(IsNotProse))
            .OrderBy(element => element.Ancestors().Any(ancestor => ancestor.Name.LocalName == "note")))
        {
            reader.ReadParagraph(paragraph);
        }
    }

    // Deleted text is kept under "tracked-changes"; "title" and "desc" describe a picture.
    private static bool IsNotProse(XElement element) => element.Name.LocalName is "tracked-changes" or "annotation"
        or "table-of-content" or "alphabetical-index" or "illustration-index" or "table-index" or "ruby-text"
        or "hidden-text" or "script" or "binary-data" or "desc" || element.Name.NamespaceName.Contains(":svg-");

    private void ReadParagraph(XElement paragraph)
    {
        var role = styles.RoleOf(paragraph.Get("style-name"));
        if (role is StyleRole.Text or StyleRole.Heading)
        {
            ReadSpans(paragraph, isCode: false);
            prose.End(role == StyleRole.Heading || paragraph.Name.LocalName == "h");
        }
    }

    private void ReadSpans(XElement parent, bool isCode)
    {
        foreach (var node in parent.Nodes())
        {
            switch (node)
            {
                case XText text:
                    prose.Append(text.Value, isCode);
                    break;
                case XElement { Name.LocalName: "s" or "tab" or "line-break" }:
                    prose.Append(" ");
                    break;
                case XElement { Name.LocalName: not ("p" or "h" or "note") } element when !IsNotProse(element):
                    ReadSpans(element, isCode || styles.RoleOf(element.Get("style-name")) == StyleRole.Code);
                    break;
            }
        }
    }
}
