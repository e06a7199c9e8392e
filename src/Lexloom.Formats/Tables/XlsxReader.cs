using System.Globalization;
using System.Text;
using System.Xml;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Xml;

namespace Lexloom.Formats.Tables;

/// <summary>Reads the cells of a workbook's visible sheets as text (ECMA-376, part 1, section 18).</summary>
/// <remarks>
/// No spreadsheet library is used: only the cells' text is wanted, and through <see cref="Archive"/> and
/// <see cref="XmlInput"/> a workbook gets the same limits on size and the same messages as any other input.
/// </remarks>
internal static class XlsxReader
{
    private const int MostColumns = 16384;

    public static bool IsWorkbook(InputFile file) =>
        Archive.IsZip(file) && Archive.Members(file)
            .Any(member => member.Name.EndsWith("/workbook.xml", StringComparison.Ordinal));

    public static List<(string Name, IEnumerable<Row> Rows)> Sheets(InputFile file)
    {
        var members = Archive.Members(file);
        var targets = new Dictionary<string, string>();
        using (var relations = new XmlInput(Part("workbook.xml.rels")))
        {
            foreach (var _ in relations.Children())
            {
                targets[relations.Attribute("Id") ?? ""] = relations.Attribute("Target") ?? "";
            }
        }

        var strings = Find("sharedStrings.xml") is { } shared ? SharedStrings(shared) : [];
        using var workbook = new XmlInput(Part("workbook.xml"));
        return [.. workbook.Descendants()
            .Where(name => name == "sheet" && workbook.Attribute("state") is null or "visible")
            .Select(_ => (workbook.Attribute("name") ?? "",
                Rows(Part(targets.GetValueOrDefault(workbook.Attribute("id") ?? "", "?")), strings)))];

        InputFile? Find(string name) =>
            members.Find(member => member.Name.EndsWith($"/{name.TrimStart('/')}", StringComparison.OrdinalIgnoreCase));

        InputFile Part(string name) => Find(name) ?? throw Damaged(new(file.Name));
    }

    private static List<string> SharedStrings(InputFile part)
    {
        using var xml = new XmlInput(part);
        return [.. xml.Children().Where(name => name == "si").Select(_ => RichText(xml))];
    }

    private static IEnumerable<Row> Rows(InputFile part, List<string> strings)
    {
        using var xml = new XmlInput(part);
        var number = 0;
        foreach (var _ in xml.Descendants().Where(name => name == "row"))
        {
            number = int.TryParse(xml.Attribute("r"), CultureInfo.InvariantCulture, out var given) ? given : number + 1;
            var cells = new List<string>();
            foreach (var unused in xml.Children().Where(name => name == "c"))
            {
                // Empty cells are left out, so a cell's place is in its reference, such as "AB12".
                var column = (xml.Attribute("r") ?? "").TakeWhile(char.IsAsciiLetterUpper).Take(4)
                    .Aggregate(0, (sum, letter) => sum * 26 + letter - 'A' + 1);
                cells.AddRange(Enumerable.Repeat("", Math.Clamp(column - 1 - cells.Count, 0, MostColumns)));
                cells.Add(cells.Count < MostColumns ? Cell(xml, strings) : throw Damaged(xml.Place));
            }

            yield return new([.. cells], number);
        }
    }

    private static string Cell(XmlInput xml, List<string> strings)
    {
        var (type, value) = (xml.Attribute("t"), "");
        foreach (var name in xml.Children())
        {
            value = name == "is" ? RichText(xml) : name == "v" ? xml.Text() : value;
        }

        return type switch
        {
            "s" when value.Length > 0 => int.TryParse(value, CultureInfo.InvariantCulture, out var index)
                ? strings.ElementAtOrDefault(index) ?? throw Damaged(xml.Place)
                : throw Damaged(xml.Place),
            "b" => value == "1" ? "TRUE" : "FALSE",

            // Excel stores 0.07 as 7.0000000000000007E-2.
            null or "n" when double.TryParse(value, CultureInfo.InvariantCulture, out var number) =>
                number.ToString("G15", CultureInfo.InvariantCulture),
            _ => TextFile.Compose(value),
        };
    }

    private static string RichText(XmlInput xml)
    {
        var text = new StringBuilder();
        foreach (var name in xml.Descendants())
        {
            if (name == "t")
            {
                text.Append(xml.Text());
            }
            else if (name == "rPh")
            {
                // A reading aid over Japanese text, whose own "t" must not be reached.
                xml.Text();
            }
        }

        // Control characters are stored as _x001E_, the same escape as in XML names.
        return TextFile.Compose(XmlConvert.DecodeName(text.ToString()));
    }

    private static InputException Damaged(Place place) =>
        new(place, "The workbook is damaged.", "Open it in a spreadsheet program and save it again as .xlsx.");
}
