using System.Text;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Tables;

/// <summary>Splits lines as RFC 4180 does, except that a quote which does not wrap a whole cell is text.</summary>
/// <remarks>
/// That is why Sep is not used. It lets any quote open a cell, so after <c>5" disk</c> in a typed glossary it joins
/// the following rows into one cell without a word.
/// </remarks>
internal static class QuotedCells
{
    /// <param name="file">Null to put up with a quote that is never closed.</param>
    public static IEnumerable<Row> Split(IEnumerable<Line> lines, char delimiter, InputFile? file)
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

    /// <summary>Whether quotes wrap the cell and each quote inside is doubled, as a spreadsheet writes it.</summary>
    public static bool IsWrapped(string cell) =>
        cell is ['"', .. var inside, '"'] && !inside.Replace("\"\"", "").Contains('"');

    /// <summary>The text of a wrapped cell; any other as it is.</summary>
    public static string Unwrap(string cell) => IsWrapped(cell) ? cell[1..^1].Replace("\"\"", "\"") : cell;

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

    private static InputException Unclosed(InputFile file, int line) => new(new(file.Name, line),
        "A quote opens a cell here, and nothing closes it.",
        "Check that the file is whole. Write a quote inside a quoted cell twice.");
}
