using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;
using Lexloom.Languages;

namespace Lexloom.Formats;

/// <summary>Reads a dictionary of inflections: a table of a form, its lemma and its UPOS tag.</summary>
internal static class InflectionList
{
    public static List<AnnotatedWord> Read(InputFile file)
    {
        var words = new List<AnnotatedWord>();
        foreach (var row in DelimitedText.Read(file).Where(row => !row.IsEmpty))
        {
            var (form, lemma, tag, line) = (row[0], row[1], row[2], row.Line);
            if (form is "" || lemma is "" || tag is "" or "_")
            {
                throw new InputException(new(file.Name, line), "Expected a form, a lemma and a part of speech.",
                    "Give three columns in that order, such as mice, mouse and NOUN.");
            }

            var isHeader = words.Count == 0 && lemma.Equals("lemma", StringComparison.OrdinalIgnoreCase)
                && UniversalTags.Parse(tag) is null;
            if (!isHeader)
            {
                words.Add(new(form, lemma, ConlluReader.ParseTag(tag, new(file.Name, line))));
            }
        }

        return words.Count > 0 ? words : throw TextFile.Empty(file);
    }
}
