using System.IO.Compression;
using System.Text;
using Lexloom.Formats;

namespace Lexloom.Tests.Documents;

public sealed class DocumentReaderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Wrapped_text_is_joined_and_loses_its_line_end_hyphens() => Assert.Equal(
        ["The pump is self-priming, and the maintenance of a self-priming pump takes little time. Such maintenance is "
            + "done in spring.", "Open the valve."],
        Read("a.txt", "The pump is self-priming, and the main-\ntenance of a self-priming pump takes\n"
            + "little time. Such maintenance is done\nin spring.\n\nOpen the valve.\n"));

    [Fact]
    public void Labels_on_lines_of_their_own_stay_apart() =>
        Assert.Equal(["Open file", "Save as", "Close window"],
            Read("a.txt", "Open file\r\nSave as\r\nClose window\r\n"));

    [Fact]
    public void Markdown_loses_its_code_and_markup() => Assert.Equal(
        ["Setup", "Run `make` and read the guide.", "One item"],
        DocumentFile.ReadParagraphs(scratch.Write("a.md",
            "---\ntitle: x\n---\n# Setup\n\nRun `make` and *read*\nthe [guide](https://example.org).\n\n```sh\nmake "
                + "all\n```\n\n- One item\n"),
            new() { QuotesCode = true }));

    [Fact]
    public void Html_loses_scripts_navigation_and_note_marks() => Assert.Equal(
        ["Pumps", "Café pumps are quiet.", "Left", "Right"],
        DocumentFile.ReadParagraphs(scratch.Write("a.html", Encoding.Latin1.GetBytes("""
            <html><head><meta charset="iso-8859-1"><title>Site</title><script src="a.js"/></head><body>
            <nav><a href="/">Home</a></nav><h1>Pumps</h1>
            <p>Café <b>pum</b>ps are <del>loud</del> quiet.<sup><a href="#n">1</a></sup></p>
            <pre>code here</pre><p>https://example.org/pumps</p><script>var x;</script>
            <table><tr><td>Left<td>Right<td>12</table></body></html>
            """))));

    [Fact]
    public void Word_runs_are_joined_and_revisions_accepted() => Assert.Equal(
        ["Tighten the new nut.", "One sentence goes on."],
        DocumentFile.ReadParagraphs(Zip("a.docx", ("[Content_Types].xml", "<Types/>"), ("word/document.xml", """
            <w:document xmlns:w="w"><w:body>
            <w:p><w:pPr><w:pStyle w:val="TOC1"/></w:pPr><w:r><w:t>Nuts</w:t></w:r></w:p>
            <w:p><w:r><w:t>Tigh</w:t></w:r><w:r><w:t>ten the </w:t></w:r><w:del><w:r><w:delText>old</w:delText></w:r></w:del>
            <w:ins><w:r><w:t>new</w:t></w:r></w:ins><w:r><w:instrText>PAGE</w:instrText><w:tab/><w:t>nut.</w:t></w:r></w:p>
            <w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr><w:r><w:t>One sentence </w:t></w:r></w:p>
            <w:p><w:r><w:t>goes on.</w:t></w:r></w:p></w:body></w:document>
            """))));

    [Fact]
    public void OpenDocument_notes_come_after_the_text() => Assert.Equal(
        ["Oil the chain well.", "Then ride.", "Use thin oil."],
        DocumentFile.ReadParagraphs(Zip("a.odt", ("mimetype", "application/vnd.oasis.opendocument.text"), ("content.xml", """
            <document><body><text><tracked-changes><p>Deleted.</p></tracked-changes>
            <p>Oil the<s/>chain<note><note-citation>1</note-citation><p>Use thin oil.</p></note> well.</p>
            <p>Then ride.<annotation><p>A comment.</p></annotation></p></text></body></document>
            """))));

    [Fact]
    public void A_sentence_runs_on_over_subtitles() => Assert.Equal(
        ["I was going to the station.", "Why?", "To meet her."],
        Read("a.srt", "1\n00:00:01,000 --> 00:00:02,000\n<i>I was going...</i>\n\n2\n00:00:02,000 --> 00:00:03,000\n"
            + "...to the station.\n\n3\n00:00:04,000 --> 00:00:05,000\n- Why?\n- To meet her.\n"));

    [Fact]
    public void A_label_or_a_note_mark_is_no_sentence() => Assert.Equal(
        ["Figure 4.2. A pump.", "It is old.", "See [12] for more."],
        DocumentFile.ReadSentences(scratch.Write("a.txt", "Figure 4.2. A pump. It is old.[3] See [12] for more.")));

    [Theory]
    [InlineData("old.doc", "{\\rtf1 text}", "save it as DOCX")]
    [InlineData("locked.docx", "..E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0", "password")]
    [InlineData("plain.srt", "No times here.", "times of a subtitle")]
    public void An_unreadable_file_is_explained(string name, string content, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(name, content)).Message);

    private IReadOnlyList<string> Read(string name, string text) =>
        DocumentFile.ReadParagraphs(scratch.Write(name, text));

    private string Zip(string name, params (string Name, string Text)[] members)
    {
        using var zip = ZipFile.Open(scratch.PathOf(name), ZipArchiveMode.Create);
        foreach (var member in members)
        {
            using var writer = new StreamWriter(zip.CreateEntry(member.Name).Open());
            writer.Write(member.Text);
        }

        return scratch.PathOf(name);
    }
}
