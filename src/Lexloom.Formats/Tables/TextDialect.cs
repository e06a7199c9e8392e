using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Tables;

/// <summary>Tells from the first lines of a text table what separates its cells, and whether they are quoted.</summary>
internal sealed class TextDialect(InputFile file)
{
    private const int SampledLines = 200;

    private readonly List<Line> sample =
    [
        .. file.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line.Text) && line.Number > file.Settings.SkipRows)
            .Take(SampledLines),
    ];

    /// <summary>What separates the cells of most lines; null if nothing does.</summary>
    public string? Delimiter() => file.Settings.Delimiter
        ?? (DelimitedText.IsOmegaT(file) ? "\t" : null)
        ?? DelimitedText.Announced(sample.FirstOrDefault().Text ?? "")
        ?? GuessDelimiter();

    /// <summary>Whether quotes wrap the cells of a table in which they may also be plain text, as in TSV.</summary>
    /// <remarks>
    /// Most TSV has no quoting, and its text may start with a quote. Spreadsheets do quote, and it shows: they wrap
    /// every cell that has a quote in it, and wrap a cell only for a reason, or else wrap all.
    /// </remarks>
    public bool IsQuoted(char delimiter)
    {
        if (!sample.Any(line => line.Text.Contains('"')) || WrappedCells(delimiter) is not var (wrapped, wrapsAll))
        {
            return false;
        }

        // Our own TSV is never quoted, unless a spreadsheet has saved it since.
        var reasons = sample[0].Text.Split('\t') is ["source", "target", ..] ? "\"\n" : "\"\n,;";
        var isEachLineARow = sample.DistinctBy(line => line.Text.AsSpan().Count(delimiter)).Count() == 1;
        return wrapped.All(QuotedCells.IsWrapped)
            && !(isEachLineARow && wrapped.Any(cell => cell.Contains('\n')))
            && (wrapsAll || wrapped.All(cell => cell.AsSpan(1..^1).ContainsAny(reasons)));
    }

    private string? GuessDelimiter()
    {
        var tabs = Share(line => line.Contains('\t'));
        var bars = Share(line => line.Contains(DelimitedText.FastAlign));
        var (semicolons, commas, pipes) = (Regularity(';'), Regularity(','), Regularity('|'));
        var isCsv = file.Extension == ".csv" && Math.Max(semicolons, commas) > Math.Max(tabs, bars);
        if ((Math.Max(tabs, bars) > 0.5 && !isCsv) || (tabs > 0 && file.Extension is ".tsv" or ".tab"))
        {
            return bars > tabs ? DelimitedText.FastAlign : "\t";
        }

        // Prose is full of commas, so only a file that is named as a table may have many irregular lines.
        var best = Math.Max(semicolons, Math.Max(commas, pipes));
        if (best > (file.Extension == ".csv" ? 0 : 0.7))
        {
            var mark = semicolons == best ? ";" : commas == best ? "," : "|";
            WarnOfDoubts(mark, isTied: semicolons == best && commas == best);
            return mark;
        }

        return Share(line => DelimitedText.Words(line).Length == 2) > 0.9 ? " " : tabs > 0 ? "\t" : null;
    }

    private void WarnOfDoubts(string mark, bool isTied)
    {
        if (isTied)
        {
            file.Warn(0, "Both semicolons and commas could separate the cells, and semicolons were taken. "
                + "If that is wrong, give --delimiter.");
        }

        if (file.Extension != ".csv" && mark != "|" && Share(line => line.Contains($"{mark} ")) > 0.7)
        {
            file.Warn(0,
                $"The lines have no tabs, so they were split at '{mark}'. If that is wrong, give --delimiter.");
        }
    }

    private double Share(Func<string, bool> holds) =>
        sample.Count(line => holds(line.Text)) / Math.Max(1.0, sample.Count);

    /// <summary>The share of rows that have the commonest number of cells, if that is two or more.</summary>
    private double Regularity(char delimiter)
    {
        var rows = QuotedCells.Split(sample, delimiter, file: null).ToList();
        var sizes = rows.Where(row => row.Cells.Length > 1).CountBy(row => row.Cells.Length);
        return sizes.Select(size => (double)size.Value / rows.Count).DefaultIfEmpty().Max();
    }

    /// <summary>The cells that start with a quote, and whether every cell with a letter does.</summary>
    /// <returns>Null if another cell has a quote.</returns>
    private (List<string> Wrapped, bool WrapsAll)? WrappedCells(char delimiter)
    {
        var wrapped = new List<string>();
        var (wrapsAll, isOpen) = (true, false);
        foreach (var piece in sample.SelectMany(line => line.Text.Split(delimiter)))
        {
            if (isOpen)
            {
                wrapped[^1] += $"\n{piece}";
            }
            else if (piece.StartsWith('"'))
            {
                wrapped.Add(piece);
            }
            else if (piece.Contains('"'))
            {
                return null;
            }
            else
            {
                wrapsAll &= !piece.Any(char.IsLetter);
            }

            isOpen ^= piece.AsSpan().Count('"') % 2 == 1;
        }

        // The sample may end inside a cell.
        return (isOpen && sample.Count == SampledLines ? wrapped[..^1] : wrapped, wrapsAll);
    }
}
