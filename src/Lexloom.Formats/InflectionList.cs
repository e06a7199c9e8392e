using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats;

/// <summary>Reads a dictionary of inflections: a form, its lemma and its UPOS tag on each line, between tabs.</summary>
internal static class InflectionList
{
    public static List<AnnotatedWord> Read(InputFile file)
    {
        var words = new List<AnnotatedWord>();
        foreach (var (text, line) in file.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            if (text.Split('\t', StringSplitOptions.TrimEntries) is not [[_, ..] form, [_, ..] lemma, not "_" and var tag, ..])
            {
                throw new InputException(new(file.Name, line), "Expected a form, a lemma and a part of speech.",
                    "Put one tab between them, as in: mice, tab, mouse, tab, NOUN.");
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
