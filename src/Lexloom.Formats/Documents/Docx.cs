using System.Xml.Linq;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Documents;

/// <summary>Reads a Word document as it stands with all changes accepted: the body, then its notes.</summary>
/// <remarks>Page headers, footers and comments are in parts of their own, which are not opened.</remarks>
internal sealed class Docx(Styles styles, Prose prose)
{
    public static void Read(InputFile file, Prose prose)
    {
        var package = new Package(file);
        var main = package.Part("_rels/.rels").Named("Relationship")
            .FirstOrDefault(link => link.Get("Type")?.EndsWith("/officeDocument", StringComparison.Ordinal) == true)
            ?.Get("Target")?.TrimStart('/');
        var body = package.Part(main ?? "word/document.xml")?.Child("body") ?? throw new InputException(new(file.Name),
            "This is not a Word document.", "Open it in the program that made it, and save it as DOCX.");
        var reader = new Docx(new(package.Part("word/styles.xml").Named("style").Select(style =>
            (style.Get("styleId"), style.Child("name")?.Get("val"), style.Child("basedOn")?.Get("val")))), prose);
        foreach (var part in new[] { body, package.Part("word/footnotes.xml"), package.Part("word/endnotes.xml") })
        {
            // A text box's paragraphs lie inside another paragraph, and so come out after it.
            foreach (var paragraph in part.Named("p").Where(paragraph => !paragraph.Ancestors().Any(IsGone)))
            {
                reader.ReadParagraph(paragraph);
            }

            prose.End();
        }
    }

    // A drawing is stored twice, the second time as a fallback for older programs. "rt" is a reading aid.
    private static bool IsGone(XElement element) => element.Name.LocalName switch
    {
        "del" or "moveFrom" or "Fallback" or "rt" => true,
        "r" =>
            element.Child("rPr")?.Child("vanish") is { } hidden && hidden.Get("val") is not ("0" or "false" or "off"),
        _ => false,
    };

    private void ReadParagraph(XElement paragraph)
    {
        var properties = paragraph.Child("pPr");
        var role = styles.RoleOf(properties?.Child("pStyle")?.Get("val"));
        if (role is StyleRole.Text or StyleRole.Heading)
        {
            ReadRuns(paragraph, isCode: false);
        }

        // A paragraph whose mark was deleted runs on into the next.
        if (properties?.Child("rPr")?.Child("del") is null)
        {
            var isInOutline = properties?.Child("outlineLvl")?.Get("val") is [>= '0' and <= '8'];
            prose.End(isHeading: role == StyleRole.Heading || isInOutline);
        }
    }

    private void ReadRuns(XElement parent, bool isCode)
    {
        foreach (var element in parent.Elements().Where(element => !IsGone(element)))
        {
            switch (element.Name.LocalName)
            {
                case "t":
                    prose.Append(element.Value, isCode);
                    break;
                case "tab" or "ptab" or "br" or "cr":
                    prose.Append(" ");
                    break;
                case "noBreakHyphen":
                    prose.Append("-", isCode);
                    break;
                case "r":
                    var style = element.Child("rPr")?.Child("rStyle")?.Get("val");
                    ReadRuns(element, styles.RoleOf(style) == StyleRole.Code);
                    break;
                case not ("p" or "pPr" or "oMath"):
                    ReadRuns(element, isCode);
                    break;
            }
        }
    }
}
