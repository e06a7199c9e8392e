using System.Globalization;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;

namespace Lexloom.Formats;

/// <summary>Reads the words of a language: one a line, or a table of words and counts in either order.</summary>
internal static partial class FrequencyList
{
    private const int Sample = 200;

    /// <returns>A count of 0 where the file gives none.</returns>
    public static List<(string Word, double Count)> Read(InputFile file)
    {
        var rows = Rows(file).Where(row => !row.IsEmpty);
        var sample = rows.Take(Sample).ToList();
        var columns = Enumerable.Range(0, sample.Select(row => row.Cells.Length).DefaultIfEmpty().Max()).ToList();
        var counts = columns.FindAll(column =>
            sample.Count(row => Number(row[column]) is not null) * 2 > sample.Count(row => row[column].Length > 0));
        var word = columns.FirstOrDefault(column => !counts.Contains(column) && sample.Exists(row => row[column].Length > 0), -1);

        // A rank may stand before the word, and then the count is the number after it.
        var count = counts.FirstOrDefault(column => column > word, counts.LastOrDefault(-1));
        var firstLine = sample.Take(3).FirstOrDefault(row => Number(row[count]) is not null).Line;
        var words = new List<(string, double)>();
        foreach (var row in rows.Where(row => row[word].Length > 0))
        {
            var number = row[count].Length == 0 ? 0 : Number(row[count]);
            if (number is null && row.Line > firstLine)
            {
                throw new InputException(new(file.Name, row.Line), $"'{row[count]}' is not a count.",
                    "Write a number of 0 or more there, or nothing.");
            }

            // What has no count, above the first count, is a header.
            if (number is not null)
            {
                words.Add((row[word], number.Value));
            }
        }

        return words.Count > 0 ? words
            : throw new InputException(new(file.Name), "The file has no words.", "Give a list with one word on each line.");
    }

    private static IEnumerable<Row> Rows(InputFile file)
    {
        if (Archive.IsZip(file))
        {
            return XlsxReader.Sheets(file).Take(1).SelectMany(sheet => sheet.Rows);
        }

        // A Hunspell dictionary starts with its size, and gives each word's affixes after a slash.
        return file.Extension == ".dic" ? file.ReadLines().Select(line => new Row([line.Text.Split('/', '\t')[0]], line.Number))
                .SkipWhile(row => Number(row[0]) is not null)
            : DelimitedText.DelimiterOf(file) is null ? file.ReadLines().Select(line => new Row(line.Text.Split('\t'), line.Number))
            : DelimitedText.Read(file);
    }

    private static double? Number(string cell)
    {
        if (cell is not [>= '0' and <= '9' or '.', ..])
        {
            return null;
        }

        var plain = Grouped().IsMatch(cell) ? string.Concat(cell.Where(char.IsAsciiDigit)) : cell.Replace(',', '.');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
    }

    // 1,234 and 1 234 are thousands, and so is 1.234.567; 1.234 is not.
    [GeneratedRegex(@"^[1-9][0-9]{0,2}(([,'’\s][0-9]{3})+|(\.[0-9]{3}){2,})$")]
    private static partial Regex Grouped();
}
