using System.Globalization;
using System.Text.RegularExpressions;
using Lexloom.Evaluation;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats;

/// <summary>Reads gold files, and the plain output of the commands that are scored against them.</summary>
internal static partial class EvaluationFiles
{
    /// <summary><c>source TAB target</c> lines. A header may name a <c>confidence</c> column.</summary>
    public static List<LexiconPair> ReadLexicon(InputFile file)
    {
        var rows = Rows(file).ToList();
        var header = TakeHeader(rows, "source", "target");
        var confidence = Array.IndexOf(header, "confidence");
        return [.. rows.Select(row => row.Cells is [var source, var target, ..]
            ? new LexiconPair(source, target, NumberIn(row.Cells.ElementAtOrDefault(confidence)))
            : throw new InputException(row.Place, "The line has no tab.", "Put a tab between source and target."))];
    }

    /// <summary>The first column.</summary>
    public static List<string> ReadTerms(InputFile file)
    {
        var rows = Rows(file).ToList();
        TakeHeader(rows, "term", "score");
        return [.. rows.Select(row => row.Cells[0])];
    }

    /// <summary>
    /// A line for each sentence pair: <c>i-j</c> is a sure link, <c>i?j</c> or <c>ipj</c> a possible one.
    /// </summary>
    public static List<MarkedLink[]> ReadLinks(InputFile file, int mostLines = int.MaxValue) =>
    [
        .. Lines(file).Take(mostLines).Select(line => line.Text
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(link => Link().Match(link) is { Success: true, Groups: var parts }
                ? new MarkedLink(Whole(parts[1].Value), Whole(parts[3].Value), parts[2].Value == "-")
                : throw new InputException(line.Place, $"'{link}' is not a link.",
                    "Write links such as 3-4, or 3?4 for a possible one, with spaces between them."))
            .ToArray()),
    ];

    /// <summary>A line for each bead: source line numbers with commas, a tab, and target line numbers.</summary>
    public static List<LineGroup> ReadBeads(InputFile file) =>
    [
        .. Rows(file).Select(row => row.Cells is [var source, var target, ..] && Side().IsMatch(source)
            && Side().IsMatch(target)
                ? new LineGroup(LineNumbers(source), LineNumbers(target))
                : throw new InputException(row.Place, "The line is not a bead.",
                    "Write source line numbers such as 3,4, then a tab, then target line numbers.")),
    ];

    // A tool that found nothing may write an empty file, which scores 0.
    private static IEnumerable<(Place Place, string Text)> Lines(InputFile file) =>
        file.Head.IsEmpty ? [] : file.ReadLines().Select(line => (new Place(file.Name, line.Number), line.Text));

    private static IEnumerable<(Place Place, string[] Cells)> Rows(InputFile file) => Lines(file)
        .Where(line => !string.IsNullOrWhiteSpace(line.Text))
        .Select(line => (line.Place, line.Text.Split('\t', StringSplitOptions.TrimEntries)));

    // It takes a third column to tell a header from a gold pair that happens to be "source", "target".
    private static string[] TakeHeader(List<(Place Place, string[] Cells)> rows, params string[] names)
    {
        if (rows is not [{ Cells: { Length: > 2 } cells }, ..]
            || !cells.Take(names.Length).SequenceEqual(names, StringComparer.OrdinalIgnoreCase))
        {
            return [];
        }

        rows.RemoveAt(0);
        return [.. cells.Select(name => name.ToLowerInvariant())];
    }

    private static double? NumberIn(string? cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static IEnumerable<int> LineNumbers(string side) =>
        side.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Whole);

    [GeneratedRegex("^([0-9]{1,9})([-?p])([0-9]{1,9})$")]
    private static partial Regex Link();

    [GeneratedRegex("^([0-9]{1,9} *(, *[0-9]{1,9} *)*)?$")]
    private static partial Regex Side();
}
