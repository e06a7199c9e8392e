using System.Text.RegularExpressions;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Xml;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

/// <summary>Reads TBX 2008, and v3 in both its styles.</summary>
internal sealed partial class TbxReader(InputFile file, XmlInput xml)
{
    private readonly InlineText inline = new(xml);
    private readonly LanguageCache languages = new();

    public static IEnumerable<Concept> Read(InputFile file)
    {
        using var xml = new XmlInput(file);
        var reader = new TbxReader(file, xml);
        var source = reader.languages[xml.Attribute("lang")];
        foreach (var _ in xml.Descendants().Where(name => name is "termEntry" or "conceptEntry" or "entry"))
        {
            yield return reader.ReadConcept(source);
        }

        xml.Finish();
    }

    private Concept ReadConcept(string? source)
    {
        var concept = new Concept(xml.Place) { Sense = new([]) { Id = xml.Attribute("id") } };
        var isTranslated = true;
        foreach (var category in Categories())
        {
            if (category is "translation needed" or "translatable")
            {
                isTranslated = TermLabels.ParseFlag(Text()) is not false;
                continue;
            }

            if (category is "langset" or "langsec")
            {
                AddSection(concept.Sections, ReadSection(), source);
                continue;
            }

            var sense = concept.Sense;
            concept.Sense = (category, Text()) switch
            {
                ("definition" or "descrip", var text) =>
                    sense with { Definition = Concept.Join(sense.Definition, text) },
                ("subjectfield" or "domain", var text) =>
                    sense with { SubjectField = Concept.Join(sense.SubjectField, text) },
                ("note", var text) => TbxNote.Apply(sense, text),
                _ => sense,
            };
        }

        if (!isTranslated && concept.Sections is [{ Terms: [var first, ..] terms }, ..])
        {
            terms[0] = first with { Term = first.Term with { IsNeverTranslated = true } };
        }

        return concept;
    }

    // A language that comes twice is one section, and the first in the file's own language goes to the front.
    private static void AddSection(List<Section> sections, Section section, string? source)
    {
        if (section.Language is not null && sections.Find(other => other.Language == section.Language) is { } same)
        {
            same.Terms.AddRange(section.Terms);
            return;
        }

        var isSource = source is not null && section.Language is { } own && LanguageCode.Matches(own, source)
            && sections.TrueForAll(other => !LanguageCode.Matches(other.Language ?? own, source));
        sections.Insert(isSource ? 0 : sections.Count, section);
    }

    // What is said of a whole language is kept with its first term.
    private Section ReadSection()
    {
        var section = new Section(languages[xml.Attribute("lang")], []);
        var remarks = new List<(string Category, string Text)>();
        foreach (var category in Categories())
        {
            if (category is not ("tig" or "ntig" or "termsec"))
            {
                remarks.Add((category, Text()));
            }
            else if (Categories().Aggregate(Blank,
                (term, field) => With(term, field, Text())) is { Term.Text: not "" } term)
            {
                section.Terms.Add(term);
            }
        }

        if (section.Terms.Count > 0)
        {
            section.Terms[0] = remarks.Aggregate(section.Terms[0],
                (term, remark) => With(term, remark.Category, remark.Text));
        }

        return section;
    }

    private static Translation Blank => new(new(""), LanguageCode.Unknown);

    private Translation With(Translation translation, string category, string text)
    {
        var term = translation.Term;
        return category == "note" ? TbxNote.Apply(translation, text) : translation with
        {
            Term = category switch
            {
                "term" => term with { Text = text },
                "partofspeech" => term with { PartOfSpeech = TermLabels.ParsePartOfSpeech(text) },
                "administrativestatus" or "normativeauthorization" or "usagestatus" or "termstatus" or "status" =>
                    TermLabels.WithStatus(term, text) ?? KeepAsNote(term, text),
                "forbidden" or "preferred" when TermLabels.ParseFlag(text) is true =>
                    TermLabels.WithStatus(term, category)!,
                "casesensitive" => term with { IsCaseSensitive = TermLabels.ParseFlag(text) is true },
                "definition" => term with { Definition = Concept.Join(term.Definition, text) },
                "context" or "example" => term with { Context = Concept.Join(term.Context, text) },
                "usagenote" => term with { Note = Concept.Join(term.Note, text) },
                _ => term,
            },
        };
    }

    private Term KeepAsNote(Term term, string status)
    {
        file.Warn(xml.Place.Line, $"The status '{status}' is not a known one, so it was kept as a note.");
        return term with { Note = Concept.Join(term.Note, $"Status: {status}") };
    }

    /// <summary>Stops at each field, which one style names by its type and the other by its element.</summary>
    private IEnumerable<string> Categories() => xml.Descendants()
        .Where(name => !name.EndsWith("Grp", StringComparison.Ordinal))
        .Select(name => (name is "descrip" or "termNote" or "admin" ? xml.Attribute("type") ?? name : name)
            .ToLowerInvariant());

    // Termbases are pretty-printed, even inside a definition.
    private string Text() => TextFile.Compose(Indentation().Replace(inline.Read().Trim(), " "));

    [GeneratedRegex(@"(?<![ \t])[ \t]*\n[ \t]+")]
    private static partial Regex Indentation();
}
