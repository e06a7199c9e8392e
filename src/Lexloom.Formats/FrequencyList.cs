using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Tables;
using Lexloom.Text;

namespace Lexloom.Formats;

/// <summary>Reads the words of a language: one a line, or a table of words and counts in either order.</summary>
internal static partial class FrequencyList
{
    private const int Sample = 200;
    private const int HeaderRows = 5;

    /// <returns>A count of 0 where the file gives none.</returns>
    public static List<(string Word, double Count)> Read(InputFile file)
    {
        var rows = Rows(file).Where(row => !row.IsEmpty);
        var sample = rows.Take(Sample).ToList();
        var columns = Enumerable.Range(0, sample.Select(row => row.Cells.Length).DefaultIfEmpty().Max()).ToList();
        var counts = columns.FindAll(column =>
            sample.Count(row => Number(row[column]) is not null) * 2 > sample.Count(row => row[column].Length > 0));
        var word = columns.Except(counts).FirstOrDefault(column => sample.Exists(row => row[column].Length > 0), -1);

        // A rank may stand before the word, and then the count is the number after it.
        var count = counts.FirstOrDefault(column => column > word, counts.LastOrDefault(-1));
        var headerLine = sample.Take(HeaderRows).TakeWhile(row => Number(row[count]) is null)
            .LastOrDefault(row => row[count].Length > 0).Line;

        // 1.200 is a thousand and more only if no number has a point anywhere else.
        var pointsGroup = sample.TrueForAll(row => Number(row[count]) is null || GroupedByPoints().IsMatch(row[count]))
            && sample.Exists(row => row[count].Contains('.'));
        var words = new List<(string, double)>();
        foreach (var row in rows.Where(row => row.Line > headerLine && HasLetter(row[word])))
        {
            var cell = pointsGroup ? row[count].Replace(".", "") : row[count];
            var number = cell.Length == 0 ? 0 : Number(cell) ?? throw new InputException(new(file.Name, row.Line),
                $"'{row[count]}' is not a count.", "Write a number of 0 or more there, or nothing.");
            words.Add((row[word], number));
        }

        return words.Count > 0 ? words : throw new InputException(new(file.Name),
            "The file has no words.", "Give a list with one word on each line.");
    }

    private static IEnumerable<Row> Rows(InputFile file)
    {
        if (Archive.IsZip(file))
        {
            return XlsxReader.Sheets(file).Take(1).SelectMany(sheet => sheet.Rows);
        }

        // A Hunspell dictionary starts with its size, and gives each word's affixes after a slash.
        if (file.Extension == ".dic")
        {
            return file.ReadLines().Select(line => new Row([line.Text.Split('/', '\t')[0]], line.Number))
                .SkipWhile(row => Number(row[0]) is not null);
        }

        return DelimitedText.DelimiterOf(file) is null
            ? file.ReadLines().Select(line => new Row(line.Text.Split('\t'), line.Number))
            : DelimitedText.Read(file);
    }

    private static bool HasLetter(string word) => word.EnumerateRunes().Any(Rune.IsLetter);

    private static double? Number(string cell)
    {
        // Full-width digits and no-break spaces become plain ones.
        cell = Ascii.IsValid(cell) ? cell : cell.NormalizeSafely(NormalizationForm.FormKC);
        if (cell is not [>= '0' and <= '9' or '.', ..])
        {
            return null;
        }

        var plain = Grouped().IsMatch(cell) ? string.Concat(cell.Where(char.IsAsciiDigit)) : cell.Replace(',', '.');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : null;
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(([,'’\s][0-9]{3})+|(\.[0-9]{3}){2,})$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(0|[1-9][0-9]{0,2}(\.[0-9]{3})*)$")]
    private static partial Regex GroupedByPoints();
}
