using System.Xml;
using Lexloom.Formats.Xml;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

internal enum TbxDialect
{
    Basic2008,
    BasicV3,

    /// <summary>
    /// 2008 with the marks that Weblate looks for on forbidden and untranslated terms, which TBX-Basic does not allow.
    /// </summary>
    Weblate,
}

/// <summary>Writes TBX-Basic: a concept for each sense, its source language first.</summary>
internal sealed class TbxWriter(XmlOutput xml, TbxDialect dialect)
{
    private bool IsV3 => dialect == TbxDialect.BasicV3;

    public static void Write(Stream stream, Glossary glossary, TbxDialect dialect, Action<string> warn)
    {
        var concepts = GlossaryRows.Senses(glossary).ToList();
        if (concepts.Count == 0)
        {
            throw new InputException(new("TBX"), "There are no entries to write, and TBX must have at least one.",
                "Give more text, or write TSV.");
        }

        using var xml = new XmlOutput(stream);
        var writer = new TbxWriter(xml, dialect);
        writer.WriteHeader(glossary.SourceLanguage);
        var taken = concepts.Select(concept => concept.Sense.Id).ToHashSet();
        var (written, number) = (new HashSet<string>(), 0);
        foreach (var (entry, sense) in concepts)
        {
            var id = sense.Id is { } own && IsXmlId(own) && written.Add(own) ? own : null;
            while (id is null)
            {
                id = $"c{TsvWriter.Cell(++number)}" is var fresh && taken.Add(fresh) ? fresh : null;
            }

            writer.WriteConcept(id, glossary.SourceLanguage, entry, sense);
        }

        xml.Finish(warn);
    }

    private static bool IsXmlId(string id) =>
        id.Length > 0 && XmlConvert.IsStartNCNameChar(id[0]) && id.All(XmlConvert.IsNCNameChar);

    private void WriteHeader(string language)
    {
        if (IsV3)
        {
            xml.Start("tbx", "xmlns", "urn:iso:std:iso:30042:ed-2", "type", "TBX-Basic", "style", "dca",
                "xml:lang", language);
        }
        else
        {
            xml.Start("martif", "type", "TBX-Basic", "xml:lang", language);
        }

        xml.Start(IsV3 ? "tbxHeader" : "martifHeader").Start("fileDesc").Start("sourceDesc")
            .Leaf("p", "Lexloom").End(2);
        if (!IsV3)
        {
            xml.Start("encodingDesc").Leaf("p", "TBXBasicXCSV02.xcs", "type", "XCSURI").End();
        }

        xml.End().Start("text").Start("body");
    }

    private void WriteConcept(string id, string source, Entry entry, Sense sense)
    {
        var isMarkedUntranslated = dialect == TbxDialect.Weblate && entry.Source.IsNeverTranslated;
        xml.Start(IsV3 ? "conceptEntry" : "termEntry", "id", id)
            .Leaf("descrip", sense.SubjectField, "type", "subjectField")
            .Leaf("descrip", sense.Definition, "type", "definition")
            .Leaf("descrip", isMarkedUntranslated ? "No" : null, "type", "Translation needed")
            .Leaf("note", sense.Note, "from", dialect == TbxDialect.Weblate ? "translator" : null)
            .Leaf("note", sense.Id is null || sense.Id == id ? null : TbxNote.IdPrefix + sense.Id)
            .Leaf("note", TbxNote.ShareOf(sense))
            .Leaf("note", TbxNote.ContextWordsOf(sense));
        var examples = sense.Translations.SelectMany(translation => translation.Evidence?.Examples ?? []);
        var head = entry.Source with { Context = entry.Source.Context ?? examples.FirstOrDefault()?.Source.Text };
        WriteLanguage(source, [.. sense.Synonyms.Prepend(head).Select(term => new Translation(term, source))]);
        foreach (var language in sense.Translations.GroupBy(translation => translation.Language))
        {
            WriteLanguage(language.Key, [.. language]);
        }

        xml.End();
    }

    private void WriteLanguage(string language, List<Translation> terms)
    {
        xml.Start(IsV3 ? "langSec" : "langSet", "xml:lang", language)
            .Leaf("descrip", Concept.Join(terms.Select(one => one.Term.Definition)), "type", "definition");
        foreach (var translation in terms)
        {
            var term = translation.Term;
            var partOfSpeech = IsV3 && term.PartOfSpeech == PartOfSpeech.ProperNoun
                ? "noun"
                : TermLabels.PartOfSpeechOf(term);
            xml.Start(IsV3 ? "termSec" : "tig").Leaf("term", term.Text)
                .Leaf("termNote", partOfSpeech, "type", "partOfSpeech")
                .Leaf("termNote", StatusOf(term), "type", "administrativeStatus")
                .Leaf("descrip", GlossaryRows.ExampleOf(translation), "type", "context")
                .Leaf("note", term.Note)
                .Leaf("note", TbxNote.Of(translation))
                .End();
        }

        xml.End();
    }

    private string? StatusOf(Term term) => term.Status switch
    {
        TermStatus.Preferred => "preferredTerm-admn-sts",
        TermStatus.Accepted => "admittedTerm-admn-sts",
        TermStatus.Forbidden when dialect == TbxDialect.Weblate => term.IsSuperseded ? "obsolete" : "forbidden",
        TermStatus.Forbidden => term.IsSuperseded ? "supersededTerm-admn-sts" : "deprecatedTerm-admn-sts",
        _ => null,
    };
}
