using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;

namespace Lexloom.Formats;

/// <summary>A word or term to translate, and the sentence that it stands in.</summary>
internal readonly record struct TermCase(string Term, string Sentence);

/// <summary>Reads lines of a term, a tab and a sentence.</summary>
internal static class CaseList
{
    /// <summary>The cases in file order. A header, empty lines and further columns are passed over.</summary>
    public static List<TermCase> Read(InputFile file)
    {
        var cases = new List<TermCase>();
        foreach (var (text, line) in file.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            var cells = Array.ConvertAll(text.Split('\t', 3, StringSplitOptions.TrimEntries), QuotedCells.Unwrap);
            if (cells is not [not "" and var term, var sentence, ..])
            {
                throw new InputException(new(file.Name, line),
                    cells.Length > 1 ? "The word is missing." : "There is no tab.",
                    "Write a word, a tab and a sentence on each line.");
            }

            if (cases.Count > 0 || !IsHeader(term, sentence))
            {
                cases.Add(new(term, sentence));
            }
        }

        return cases.Count > 0 ? cases : throw TextFile.Empty(file);
    }

    private static bool IsHeader(string first, string second) =>
        first.ToLowerInvariant() is "word" or "term" or "source"
        && second.ToLowerInvariant() is "sentence" or "source sentence" or "context";
}
