using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Formats.Xml;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads the .ts files of Qt Linguist.</summary>
internal static class QtReader
{
    public static IEnumerable<Unit> Read(InputFile file)
    {
        using var xml = new XmlInput(file);
        var inline = new InlineText(xml);
        var sourceLanguage = LanguageCode.Parse(xml.Attribute("sourcelanguage"));
        var targetLanguage = LanguageCode.Parse(xml.Attribute("language")) ?? PathLanguage.Of(file.PlainName);
        foreach (var _ in xml.Descendants().Where(name => name == "message"))
        {
            var place = xml.Place with { Id = xml.Attribute("id") };
            var isPlural = xml.Attribute("numerus") == "yes";
            var (source, forms, state) = ("", new List<string>(), default(string));
            foreach (var name in xml.Children())
            {
                if (name == "source")
                {
                    source = inline.Read();
                }
                else if (name == "translation")
                {
                    state = xml.Attribute("type");
                    forms = isPlural ? Forms(xml, inline) : [Longest(xml, inline)];
                }
            }

            foreach (var (form, target) in forms.DefaultIfEmpty("").Index())
            {
                yield return new(place, new(sourceLanguage, source), new(targetLanguage, target))
                {
                    Fault = state switch
                    {
                        "unfinished" => "being unfinished",
                        "obsolete" or "vanished" => "being obsolete",
                        _ => null,
                    },
                    IsFurtherForm = form > 0,
                };
            }
        }

        xml.Finish();
    }

    private static List<string> Forms(XmlInput xml, InlineText inline) =>
        [.. xml.Children().Select(_ => Longest(xml, inline))];

    // A translation may come in several lengths, the longest first.
    private static string Longest(XmlInput xml, InlineText inline) =>
        xml.Attribute("variants") == "yes" ? Forms(xml, inline).FirstOrDefault("") : inline.Read();
}
