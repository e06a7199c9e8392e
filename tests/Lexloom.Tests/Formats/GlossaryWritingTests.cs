using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Lexloom.Formats;
using Lexloom.Glossaries;

namespace Lexloom.Tests.Formats;

public sealed class GlossaryWritingTests
{
    private static readonly Glossary Pumps = new("en",
    [
        Entry("seal", new("Siegel"), new("Dichtung") { Status = TermStatus.Preferred },
            new("Robbe") { Status = TermStatus.Forbidden }),
        Entry("#1 pump", new Term("Pumpe\t1")),
        Entry("noise", new Term("Lärm") { Status = TermStatus.Rejected }),
        new(new("AquaMax") { IsNeverTranslated = true }, []),
    ]);

    private readonly List<string> warnings = [];

    public static TheoryData<GlossaryFormat> Formats => [.. Enum.GetValues<GlossaryFormat>()];

    [Theory]
    [InlineData(GlossaryFormat.DeepL, "seal\tDichtung\n#1 pump\tPumpe 1\nAquaMax\tAquaMax\n", "seal = Siegel")]
    [InlineData(GlossaryFormat.Google, "seal\tDichtung\n#1 pump\tPumpe 1\nAquaMax\tAquaMax\n", "seal = Robbe")]
    [InlineData(GlossaryFormat.Amazon, "en,de\nseal,Dichtung\n#1 pump,Pumpe 1\nAquaMax,AquaMax\n", "became spaces")]
    [InlineData(GlossaryFormat.Muse, "seal siegel\nseal dichtung\naquamax aquamax\n", "#1 pump = Pumpe 1")]
    [InlineData(GlossaryFormat.OmegaT,
        "# -*- coding: utf-8 -*-\nseal\tSiegel\nseal\tDichtung\tpreferred\nAquaMax\tAquaMax\n", "#1 pump")]
    [InlineData(GlossaryFormat.MultiTerm,
        "\uFEFFEnglish,German\nseal,\"Siegel|Dichtung\"\n#1 pump,\"Pumpe\t1\"\nAquaMax,AquaMax\n", "Robbe")]
    [InlineData(GlossaryFormat.Crowdin,
        "Term [en],Term [de],Status [de],Concept Translatable\nseal,Siegel,,\nseal,Dichtung,preferred,\n"
        + "seal,Robbe,not recommended,\n#1 pump,\"Pumpe\t1\",,\nAquaMax,,,false\n", "Lärm")]
    public void An_importer_gets_only_what_it_takes_and_the_rest_is_named(GlossaryFormat format, string expected,
        string named)
    {
        Assert.Equal(expected, Text(Pumps, format));
        Assert.Contains(warnings, warning => warning.Contains(named));
    }

    [Fact]
    public void MemoQ_gets_columns_for_each_synonym()
    {
        var lines = Text(Pumps, GlossaryFormat.MemoQ).Split('\n');

        Assert.Equal(3, lines[0].Split(";German;Term_Info;Term_Example").Length - 1);
        Assert.Contains("Robbe;\"CasePermissive;HalfPrefix;NonTerm\"", lines[1]);
    }

    [Fact]
    public void Weblate_gets_a_concept_for_each_pair_and_its_own_word_for_forbidden()
    {
        var concepts = XDocument.Parse(Text(Pumps, GlossaryFormat.Weblate)).Descendants("termEntry").ToList();

        Assert.Equal(["seal", "Robbe"], concepts[2].Descendants("term").Select(term => term.Value));
        Assert.Equal("forbidden", concepts[2].Descendants("termNote").Single().Value);
        Assert.Equal(5, concepts.DistinctBy(concept => concept.Attribute("id").Value).Count());
    }

    [Theory]
    [InlineData(GlossaryFormat.Amazon, 100)]
    [InlineData(GlossaryFormat.DeepL, 512)]
    public void A_term_is_measured_in_bytes(GlossaryFormat format, int most)
    {
        var text = Text(new("en",
            [Entry("fits", new Term(new('é', most))), Entry("long", new Term(new('é', most + 1)))]), format);

        Assert.Contains("fits", text);
        Assert.DoesNotContain("long", text);
    }

    [Theory]
    [InlineData(GlossaryFormat.Tbx)]
    [InlineData(GlossaryFormat.Tbx3)]
    public void TBX_has_only_allowed_statuses_and_ids_and_is_well_formed_whatever_the_text(GlossaryFormat format)
    {
        var odd = new Entry(new("a\u000Bb\uD800"), [new([new(new("<&>"), "de")]) { Id = "12" }]);
        var elements = XDocument.Parse(Text(Pumps with { Entries = [.. Pumps.Entries, odd] }, format))
            .Descendants().ToList();

        Assert.Equal(["preferredTerm-admn-sts", "deprecatedTerm-admn-sts"],
            elements.Where(one => one.Attribute("type")?.Value == "administrativeStatus").Select(one => one.Value));
        Assert.Equal(["c1", "c2", "c3", "c4"], elements.Attributes("id").Select(id => id.Value));
        Assert.Equal(["a b\uFFFD", "<&>"],
            elements.Where(one => one.Name.LocalName == "term").TakeLast(2).Select(term => term.Value));
        Assert.Contains(warnings, warning => warning.Contains("control characters"));
    }

    [Fact]
    public void A_formula_is_guarded_for_spreadsheets_and_exact_for_machines()
    {
        var glossary = new Glossary("en", [Entry("=SUM(A1)", new Term("@x"))]);
        using var workbook = new ZipArchive(new MemoryStream(Bytes(glossary, GlossaryFormat.Xlsx)));
        var sheet = XDocument.Load(workbook.GetEntry("xl/worksheets/sheet1.xml").Open()).Descendants()
            .ToLookup(one => one.Name.LocalName);

        Assert.Contains("\n'=SUM(A1),'@x,", Text(glossary, GlossaryFormat.Csv));
        Assert.Contains("\n=SUM(A1)\t@x\t", Text(glossary, GlossaryFormat.Tsv));
        Assert.Contains("\n=SUM(A1),@x\n", Text(glossary, GlossaryFormat.Amazon));
        Assert.All(sheet["c"], cell => Assert.Equal("s", cell.Attribute("t").Value));
        Assert.Equal("frozen", sheet["pane"].Single().Attribute("state").Value);
        Assert.Single(sheet["autoFilter"]);
    }

    [Fact]
    public void A_workbook_with_no_header_keeps_terms_as_text_under_the_term_count()
    {
        using var scratch = new Scratch();
        var path = Path.Join(scratch.Folder, "deepl.xlsx");
        GlossaryFile.Write(new("en", [Entry("count", new Term("Zahl")), Entry("nut", new Term("Mutter"))]), path,
            GlossaryFormat.DeepL);

        Assert.Equal(["s", "s", "s", "s"], CellsOf(path).Select(cell => cell.Attribute("t")?.Value));
    }

    [Fact]
    public void A_workbook_may_have_no_row()
    {
        using var scratch = new Scratch();
        var path = Path.Join(scratch.Folder, "deepl.xlsx");
        GlossaryFile.Write(new("en", [Entry("seal", new Term("Robbe") { Status = TermStatus.Forbidden })]), path,
            GlossaryFormat.DeepL);

        Assert.Empty(CellsOf(path));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_writer_takes_any_text_and_gives_the_same_bytes_twice(GlossaryFormat format)
    {
        var random = new Random(3);
        for (var round = 0; round < 30; round++)
        {
            var glossary = RandomGlossary.Of(random,
                [.. RandomGlossary.Awkward, "\0", "\n", "\u001B", "\uFFFF", "\uDC00", "\u2028"]);
            Assert.Equal(Bytes(glossary, format), Bytes(glossary, format));
        }
    }

    private static Entry Entry(string source, params Term[] targets) =>
        new(new(source), [new([.. targets.Select(target => new Translation(target, "de"))])]);

    private string Text(Glossary glossary, GlossaryFormat format) => Encoding.UTF8.GetString(Bytes(glossary, format));

    private byte[] Bytes(Glossary glossary, GlossaryFormat format)
    {
        using var stream = new MemoryStream();
        GlossaryFile.Write(glossary, stream, format, warnings.Add);
        return stream.ToArray();
    }

    private static List<XElement> CellsOf(string path)
    {
        using var workbook = ZipFile.OpenRead(path);
        var sheet = XDocument.Load(workbook.GetEntry("xl/worksheets/sheet1.xml").Open());
        return [.. sheet.Descendants().Where(element => element.Name.LocalName == "c")];
    }
}
