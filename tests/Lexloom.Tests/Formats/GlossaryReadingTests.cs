using Lexloom.Formats;
using Lexloom.Glossaries;

namespace Lexloom.Tests.Formats;

public sealed class GlossaryReadingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("source,target,forbidden\nseal,joint,\nseal,sceau,x\n")]
    [InlineData("Status;French;English\n;joint;seal\nNot recommended;sceau;seal\n")]
    [InlineData("English,Status,French,Status\nseal,,joint,\nseal,,sceau,deprecated\n")]
    [InlineData("Term [en],Term [fr],Status [fr]\nseal,joint,\nseal,sceau,forbidden\n")]
    [InlineData("Entry_ID;English;Term_Info;French;Term_Info;French;Term_Info\n0;seal;;joint;;sceau;NonTerm\n")]
    public void A_forbidden_translation_is_found_in_each_layout(string text)
    {
        var entry = Assert.Single(Read("a.csv", text).Entries);

        Assert.Equal(new Term("seal"), entry.Source);
        Assert.Equal([("joint", TermStatus.Proposed), ("sceau", TermStatus.Forbidden)],
            entry.Translations.Select(one => (one.Term.Text, one.Term.Status)));
    }

    [Fact]
    public void A_term_with_no_translation_is_kept_if_it_is_marked()
    {
        var entries = Read("a.csv",
            "en;fr;Do not translate;Case "
                + "sensitive;Forbidden\nAquaMax;;yes;WAHR;\nwhitelist;;;;yes\nnozzle;;;;\nseal;joint;;;\n").Entries;

        Assert.Equal(
            [new("AquaMax") { IsNeverTranslated = true, IsCaseSensitive = true },
                new("whitelist") { Status = TermStatus.Forbidden }, new Term("seal")],
            entries.Select(entry => entry.Source));
    }

    [Fact]
    public void A_mark_that_is_neither_yes_nor_no_is_refused_with_its_line() =>
        Assert.Equal(3,
            Assert.Throws<InputException>(() => Read("a.csv", "en,fr,forbidden\na,b,no\nc,d,perhaps\n")).Place.Line);

    [Theory]
    [InlineData("muse.txt", "seal joint\nseal sceau\n")]
    [InlineData("omegat.txt", "# -*- coding: utf-8 -*-\nseal\tjoint\ta remark\n# no\tnon\nseal\tsceau\n")]
    [InlineData("trados.csv", "English,French\nseal,joint|sceau\n")]
    [InlineData("fr.po", "msgctxt \"a\"\nmsgid \"seal\"\nmsgstr \"joint\"\nmsgid \"seal\"\nmsgstr \"sceau\"\n")]
    public void Other_tools_lists_are_glossaries_too(string name, string text) =>
        Assert.Equal(["joint", "sceau"],
            Assert.Single(Read(name, text).Entries).Translations.Select(one => one.Term.Text));

    [Theory]
    [InlineData("seal\ncheck valve\npump\n")]
    [InlineData("Term\nseal\ncheck valve\npump\n")]
    public void A_list_of_terms_has_entries_with_no_senses(string text) => Assert.Equal(["seal", "check valve", "pump"],
        GlossaryFile.Read(scratch.Write("terms.txt", text)).Entries.Where(entry => entry.Senses.Count == 0)
            .Select(entry => entry.Source.Text));

    [Fact]
    public void TBX_v3_is_read_in_the_style_that_names_fields_by_element()
    {
        var entry = Assert.Single(Read("a.tbx", """
            <tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="urn:min" xmlns:basic="urn:basic"><text><body><conceptEntry id="c9">
            <min:subjectField>hydraulics</min:subjectField>
            <langSec xml:lang="fr"><termSec><term>joint</term><min:administrativeStatus>supersededTerm-admn-sts</min:administrativeStatus></termSec></langSec>
            <langSec xml:lang="en"><descripGrp><basic:definition>Stops
                  leaks.</basic:definition><basic:source>Manual</basic:source></descripGrp><termSec><term>seal</term></termSec></langSec>
            </conceptEntry></body></text></tbx>
            """).Entries);

        Assert.Equal(new Term("seal") { Definition = "Stops leaks." }, entry.Source);
        Assert.Equal(("c9", "hydraulics"), (entry.Senses[0].Id, entry.Senses[0].SubjectField));
        Assert.Equal(new Term("joint") { Status = TermStatus.Forbidden, IsSuperseded = true },
            entry.Translations.Single().Term);
    }

    private Glossary Read(string name, string text) =>
        GlossaryFile.Read(scratch.Write(name, text), new() { SourceLanguage = "en", TargetLanguages = ["fr"] });
}
