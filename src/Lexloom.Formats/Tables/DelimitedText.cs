using System.Text;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Tables;

/// <summary>Splits CSV, TSV, fast_align's format and MUSE's into cells.</summary>
internal static class DelimitedText
{
    public const string FastAlign = "|||";

    private const int Sample = 200;

    public static IEnumerable<Row> Read(InputFile file)
    {
        var sample = SampleOf(file);
        var delimiter = DelimiterOf(file, sample) ?? (file.Settings.MayBeTermList ? "\t" : throw NoColumns(file));
        var isOmegaT = IsOmegaT(file);
        var lines = file.ReadLines()
            .Where(line => (line.Number > 1 || Announced(line.Text) is null)
                && !(isOmegaT && line.Text.StartsWith('#')));
        return delimiter switch
        {
            "," or ";" => Quoted(lines, delimiter[0], file).Select(row => row with { Cells = Unguard(row.Cells) }),
            "\t" or "|" when !isOmegaT && IsQuoted(sample, delimiter[0]) => Quoted(lines, delimiter[0], file),
            " " => lines.Select(line => new Row(Words(line.Text), line.Number)),
            _ => lines.Select(line => new Row(line.Text.Split(delimiter), line.Number)),
        };
    }

    /// <summary>What separates the cells of most lines; null if nothing does.</summary>
    public static string? DelimiterOf(InputFile file) => DelimiterOf(file, SampleOf(file));

    /// <summary>
    /// Whether it is an OmegaT glossary: source, target and comment, where # starts a line that is not data.
    /// </summary>
    public static bool IsOmegaT(InputFile file) => file.Extension == ".utf8"
        || (file.HeadText().Split('\n', 2)[0] is ['#', .. var comment] && comment.Contains("-*-")
            && comment.Contains("coding"));

    private static List<Line> SampleOf(InputFile file) =>
        [.. file.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line.Text)
            && line.Number > file.Settings.SkipRows).Take(Sample)];

    private static string? DelimiterOf(InputFile file, List<Line> sample)
    {
        if ((file.Settings.Delimiter ?? (IsOmegaT(file) ? "\t" : null)
            ?? Announced(sample.FirstOrDefault().Text ?? "")) is { } stated)
        {
            return stated;
        }

        var (tabs, bars) = (Share(line => line.Contains('\t')), Share(line => line.Contains(FastAlign)));
        var (semicolons, commas, pipes) = (Regularity(sample, ';'), Regularity(sample, ','), Regularity(sample, '|'));
        var isCsv = file.Extension == ".csv" && Math.Max(semicolons, commas) > Math.Max(tabs, bars);
        if ((Math.Max(tabs, bars) > 0.5 && !isCsv) || (tabs > 0 && file.Extension is ".tsv" or ".tab"))
        {
            return bars > tabs ? FastAlign : "\t";
        }

        // Prose is full of commas, so only a file that is named as a table may have many irregular lines.
        var best = Math.Max(semicolons, Math.Max(commas, pipes));
        if (best > (file.Extension == ".csv" ? 0 : 0.7))
        {
            if (semicolons == best && commas == best)
            {
                file.Warn(0, "Both semicolons and commas could separate the cells, and semicolons were taken. "
                    + "If that is wrong, give --delimiter.");
            }

            var mark = semicolons == best ? ";" : commas == best ? "," : "|";
            if (file.Extension != ".csv" && mark != "|" && Share(line => line.Contains($"{mark} ")) > 0.7)
            {
                file.Warn(0,
                    $"The lines have no tabs, so they were split at '{mark}'. If that is wrong, give --delimiter.");
            }

            return mark;
        }

        return Share(line => Words(line).Length == 2) > 0.9 ? " " : tabs > 0 ? "\t" : null;

        double Share(Func<string, bool> holds) => sample.Count(line => holds(line.Text)) / Math.Max(1.0, sample.Count);
    }

    // Excel's way of naming the delimiter.
    private static string? Announced(string line) =>
        line.Trim('"') is ['s', 'e', 'p', '=', var mark] ? $"{mark}" : null;

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The share of rows that have the commonest number of cells, if that is two or more.</summary>
    private static double Regularity(List<Line> sample, char delimiter)
    {
        var rows = Quoted(sample, delimiter, file: null).ToList();
        var sizes = rows.Where(row => row.Cells.Length > 1).CountBy(row => row.Cells.Length);
        return sizes.Select(size => (double)size.Value / rows.Count).DefaultIfEmpty().Max();
    }

    // Most TSV has no quoting, and its text may start with a quote. Spreadsheets do quote, and it shows:
    // they wrap every cell that has a quote in it, and wrap a cell only for a reason, or else wrap all.
    private static bool IsQuoted(List<Line> sample, char delimiter)
    {
        if (!sample.Any(line => line.Text.Contains('"')))
        {
            return false;
        }

        var wrapped = new List<string>();
        var (bare, isOpen) = (0, false);
        foreach (var line in sample)
        {
            foreach (var piece in line.Text.Split(delimiter))
            {
                if (isOpen || piece.StartsWith('"'))
                {
                    wrapped.Add(isOpen ? $"{Pop()}\n{piece}" : piece);
                    isOpen ^= piece.AsSpan().Count('"') % 2 == 1;
                }
                else if (piece.Contains('"'))
                {
                    return false;
                }
                else
                {
                    bare += piece.Any(char.IsLetter) ? 1 : 0;
                }
            }
        }

        // Our own TSV is never quoted, unless a spreadsheet has saved it since.
        var reasons = sample[0].Text.Split('\t') is ["source", "target", ..] ? "\"\n" : "\"\n,;";
        var closed = isOpen && sample.Count == Sample ? wrapped[..^1] : wrapped;
        var isRegular = sample.DistinctBy(line => line.Text.AsSpan().Count(delimiter)).Count() == 1;
        return closed.All(cell => cell is ['"', .. var inside, '"'] && !inside.Replace("\"\"", "").Contains('"'))
            && !(isRegular && closed.Any(cell => cell.Contains('\n')))
            && (bare == 0 || closed.All(cell => cell.AsSpan(1..^1).ContainsAny(reasons)));

        string Pop()
        {
            var last = wrapped[^1];
            wrapped.RemoveAt(wrapped.Count - 1);
            return last;
        }
    }

    /// <summary>RFC 4180, but a quote that does not wrap a whole cell is text.</summary>
    /// <param name="file">Null to put up with a quote that is never closed.</param>
    private static IEnumerable<Row> Quoted(IEnumerable<Line> lines, char delimiter, InputFile? file)
    {
        var (cells, cell) = (new List<string>(), new StringBuilder());
        var (isOpen, firstLine) = (false, 0);
        foreach (var (text, number) in lines)
        {
            firstLine = isOpen ? firstLine : number;
            for (var at = 0; at <= text.Length;)
            {
                var start = at;
                var wasOpen = isOpen;
                if (!isOpen && text.AsSpan(at).TrimStart(' ') is ['"', .. var inside])
                {
                    (isOpen, at) = (true, text.Length - inside.Length);
                }

                var wasQuoted = isOpen;
                if (isOpen && (at = AppendQuoted(text, at, cell)) < 0)
                {
                    break;
                }

                var end = text.IndexOf(delimiter, at) is >= 0 and var found ? found : text.Length;
                var isWrapped = wasQuoted && text.AsSpan(at..end).IsWhiteSpace();
                if (wasOpen && !isWrapped && file is not null)
                {
                    throw Unclosed(file, firstLine);
                }

                cells.Add(isWrapped ? cell.ToString() : text[start..end]);
                cell.Clear();
                (isOpen, at) = (false, end + 1);
            }

            if (!isOpen)
            {
                yield return new([.. cells], firstLine);
                cells.Clear();
            }
            else if (cell.Append('\n').Length > Limits.SegmentLength && file is not null)
            {
                throw Unclosed(file, firstLine);
            }
        }

        if (isOpen && file is not null)
        {
            throw Unclosed(file, firstLine);
        }
    }

    /// <returns>The position after the closing quote; -1 if the line ends first.</returns>
    private static int AppendQuoted(string text, int at, StringBuilder cell)
    {
        for (int quote; (quote = text.IndexOf('"', at)) >= 0; at = quote + 2)
        {
            cell.Append(text.AsSpan(at..quote));
            if (text.AsSpan(quote + 1) is not ['"', ..])
            {
                return quote + 1;
            }

            cell.Append('"');
        }

        cell.Append(text.AsSpan(at));
        return -1;
    }

    private static string[] Unguard(string[] cells) =>
        Array.ConvertAll(cells, cell => cell.StartsWith('\'') && CsvWriter.NeedsGuard(cell) ? cell[1..] : cell);

    private static InputException NoColumns(InputFile file) => new(new(file.Name),
        "The lines have no columns that tabs, semicolons or commas separate.",
        "If each language has its own file, give --source-text and --target-text; otherwise give --delimiter.");

    private static InputException Unclosed(InputFile file, int line) => new(new(file.Name, line),
        "A quote opens a cell here, and nothing closes it.",
        "Check that the file is whole. Write a quote inside a quoted cell twice.");
}
