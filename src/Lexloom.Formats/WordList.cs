using System.Globalization;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats;

/// <summary>A word or term of a list.</summary>
/// <param name="Count">How often it occurs; 0 if the list does not say.</param>
internal readonly record struct ListedWord(string Text, long Count, int Line);

/// <summary>Reads words or terms, one a line, each perhaps followed by a tab and its count.</summary>
internal static class WordList
{
    /// <summary>The words in file order, repeats included. Empty lines and further columns are passed over.</summary>
    public static List<ListedWord> Read(InputFile file)
    {
        var words = new List<ListedWord>();
        foreach (var (text, line) in file.ReadLines())
        {
            var cells = text.Split('\t', 3, StringSplitOptions.TrimEntries);
            if (cells[0].Length > 0)
            {
                var isCounted = long.TryParse(cells.ElementAtOrDefault(1), CultureInfo.InvariantCulture, out var count);
                words.Add(new(cells[0], isCounted ? count : 0, line));
            }
        }

        return words.Count > 0 ? words : throw TextFile.Empty(file);
    }
}
