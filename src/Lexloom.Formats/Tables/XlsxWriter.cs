using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using Lexloom.Formats.Xml;

namespace Lexloom.Formats.Tables;

/// <summary>Writes one sheet to review: a frozen header with filters, fitted widths, and wrapped long text.</summary>
/// <remarks>
/// Text goes into cells of the text type and format, so it is never a formula, even once edited. The parts are
/// written here, and not by a spreadsheet library, so that no date or random id keeps two runs from giving the same
/// bytes.
/// </remarks>
internal static partial class XlsxWriter
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int MostRows = 1_048_576;
    private const int LongestCell = 32_767;

    // The places of the cell formats in styles.xml.
    private const string HeaderStyle = "1", TextStyle = "2", WholeNumberStyle = "3", FractionStyle = "4";

    private static readonly (string Name, string Xml)[] FixedParts =
    [
        ("[Content_Types].xml", $"""
            <Types xmlns="{Package}/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="xml" ContentType="application/xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Type}.sheet.main+xml"/>
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{Type}.worksheet+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="{Type}.styles+xml"/>
            <Override PartName="/xl/sharedStrings.xml" ContentType="{Type}.sharedStrings+xml"/>
            </Types>
            """),
        ("_rels/.rels", $"""
            <Relationships xmlns="{Package}/relationships">
            <Relationship Id="rId1" Type="{Relation}/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>
            """),
        ("xl/workbook.xml", $"""
            <workbook xmlns="{Main}" xmlns:r="{Relation}">
            <bookViews><workbookView/></bookViews>
            <sheets><sheet name="Lexloom" sheetId="1" r:id="rId1"/></sheets>
            </workbook>
            """),
        ("xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns="{Package}/relationships">
            <Relationship Id="rId1" Type="{Relation}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="rId2" Type="{Relation}/styles" Target="styles.xml"/>
            <Relationship Id="rId3" Type="{Relation}/sharedStrings" Target="sharedStrings.xml"/>
            </Relationships>
            """),
        ("xl/styles.xml", $"""
            <styleSheet xmlns="{Main}">
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font></fonts>
            <fills count="3"><fill><patternFill patternType="none"/></fill>
            <fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FF1F4E79"/></patternFill></fill></fills>
            <borders count="1"><border/></borders>
            <cellStyleXfs count="1"><xf/></cellStyleXfs>
            <cellXfs count="5"><xf xfId="0"/>
            <xf xfId="0" fontId="1" fillId="2" applyFont="1" applyFill="1"/>
            <xf xfId="0" numFmtId="49" applyNumberFormat="1"><alignment vertical="top" wrapText="1"/></xf>
            <xf xfId="0" numFmtId="1" applyNumberFormat="1"><alignment vertical="top"/></xf>
            <xf xfId="0" numFmtId="2" applyNumberFormat="1"><alignment vertical="top"/></xf></cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            </styleSheet>
            """),
    ];

    /// <param name="table">The header, then the rows.</param>
    public static void Write(Stream stream, IEnumerable<string?[]> table, Action<string> warn)
    {
        var rows = table.Take(MostRows + 1).ToList();
        if (rows.Count > MostRows)
        {
            throw new InputException(new("XLSX"), "A sheet holds 1,048,576 rows at most.", "Write TSV or CSV instead.");
        }

        if (rows.Any(row => row.Any(cell => cell?.Length > LongestCell)))
        {
            warn("A cell holds 32,767 characters at most, so longer texts were cut.");
        }

        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, text) in FixedParts)
        {
            using var part = Part(zip, name);
            using var writer = TsvWriter.Open(part);
            writer.Write($"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{text}");
        }

        var strings = new OrderedDictionary<string, int>();
        WritePart(zip, "xl/worksheets/sheet1.xml", xml => WriteSheet(xml, rows, strings));
        WritePart(zip, "xl/sharedStrings.xml", xml =>
        {
            xml.Start("sst", "xmlns", Main);
            foreach (var text in strings.Keys)
            {
                var escaped = Unwritable().Replace(text[..Math.Min(text.Length, LongestCell)],
                    match => $"_x{(int)match.Value[0]:X4}_");
                xml.Start("si").Leaf("t", escaped, "xml:space", "preserve").End();
            }
        });
    }

    private static void WriteSheet(XmlOutput xml, List<string?[]> rows, OrderedDictionary<string, int> strings)
    {
        xml.Start("worksheet", "xmlns", Main);
        if (rows is not [var header, ..])
        {
            xml.Start("sheetData");
            return;
        }

        xml.Start("sheetViews").Start("sheetView", "workbookViewId", "0")
            .Start("pane", "ySplit", "1", "topLeftCell", "A2", "activePane", "bottomLeft", "state", "frozen").End(3);
        WriteWidths(xml, rows);
        WriteCells(xml, rows, strings);
        xml.Start("autoFilter", "ref", $"A1:{Reference(header.Length - 1, rows.Count - 1)}").End();
        if (Array.IndexOf(header, "target status") is >= 0 and var status && rows.Count > 1)
        {
            // A list to pick from, in the column where a reviewer decides.
            var cells = $"{Reference(status, 1)}:{Reference(status, rows.Count - 1)}";
            xml.Start("dataValidations", "count", "1")
                .Start("dataValidation", "type", "list", "allowBlank", "1", "sqref", cells)
                .Leaf("formula1", "\"accepted,preferred,forbidden,superseded,rejected\"");
        }
    }

    // Wide enough for nine cells in ten, and for the header with its filter button.
    private static void WriteWidths(XmlOutput xml, List<string?[]> rows)
    {
        xml.Start("cols");
        foreach (var (column, name) in rows[0].Index())
        {
            var usual = rows.Select(row => row[column]?.Length ?? 0).Order().ElementAt(rows.Count * 9 / 10);
            var width = Math.Clamp(Math.Max(usual + 3, name!.Length + 5), 10, 60);
            var number = TsvWriter.Cell(column + 1);
            xml.Start("col", "min", number, "max", number, "width", TsvWriter.Cell(width), "customWidth", "1").End();
        }

        xml.End();
    }

    /// <param name="strings">Gets each distinct text, with the number by which cells refer to it.</param>
    private static void WriteCells(XmlOutput xml, List<string?[]> rows, OrderedDictionary<string, int> strings)
    {
        xml.Start("sheetData");
        foreach (var (index, row) in rows.Index())
        {
            xml.Start("row", "r", TsvWriter.Cell(index + 1));
            foreach (var (column, cell) in row.Index().Where(cell => !string.IsNullOrEmpty(cell.Item)))
            {
                var style = index == 0 ? HeaderStyle : StyleOf(rows[0][column], cell!);
                var isText = style is HeaderStyle or TextStyle;
                xml.Start("c", "r", Reference(column, index), "s", style, "t", isText ? "s" : null)
                    .Leaf("v", isText ? NumberOf(cell!) : cell).End();
            }

            xml.End();
        }

        xml.End();

        string NumberOf(string text)
        {
            strings.TryAdd(text, strings.Count);
            return TsvWriter.Cell(strings[text]);
        }
    }

    // In a table with no header, the term "count" may stand above other terms.
    private static string StyleOf(string? heading, string cell) => heading switch
    {
        "count" or "frequency" when IsNumber(cell) => WholeNumberStyle,
        "confidence" or "share" when IsNumber(cell) => FractionStyle,
        _ => TextStyle,
    };

    private static bool IsNumber(string cell) => char.IsAsciiDigit(cell[0])
        && double.TryParse(cell, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _);

    private static string Reference(int column, int row) =>
        string.Create(CultureInfo.InvariantCulture, $"{Letters(column)}{row + 1}");

    private static string Letters(int column) =>
        (column >= 26 ? Letters(column / 26 - 1) : "") + (char)('A' + column % 26);

    private static void WritePart(ZipArchive zip, string name, Action<XmlOutput> write)
    {
        using var part = Part(zip, name);
        using var xml = new XmlOutput(part, indent: false);
        write(xml);
        xml.Finish();
    }

    // A fixed date, so that the same glossary gives the same bytes.
    private static Stream Part(ZipArchive zip, string name)
    {
        var entry = zip.CreateEntry(name);
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=[xX][0-9a-fA-F]{4})")]
    private static partial Regex Unwritable();
}
