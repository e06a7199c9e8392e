using System.Buffers;
using System.Globalization;
using System.Text;

namespace Lexloom.Formats;

/// <summary>Writes the plain format of every command: UTF-8, LF, tabs between cells, and no quoting.</summary>
internal sealed class TsvWriter(Stream stream) : IDisposable
{
    private static readonly SearchValues<char> Separators = SearchValues.Create("\t\n\v\f\r\u0085\u2028\u2029");

    private readonly StreamWriter writer = Open(stream);

    /// <summary>A writer of UTF-8 with LF and no byte-order mark, which leaves the stream open.</summary>
    public static StreamWriter Open(Stream stream) =>
        new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };

    public static string Cell(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Cell(double number) => number.ToString("0.000", CultureInfo.InvariantCulture);

    /// <summary>Tabs and line breaks inside a cell become spaces.</summary>
    public void Row(params ReadOnlySpan<string?> cells)
    {
        for (var column = 0; column < cells.Length; column++)
        {
            if (column > 0)
            {
                writer.Write('\t');
            }

            var rest = cells[column].AsSpan();
            for (int next; (next = rest.IndexOfAny(Separators)) >= 0; rest = rest[(next + 1)..])
            {
                writer.Write(rest[..next]);
                writer.Write(' ');
            }

            writer.Write(rest);
        }

        writer.Write('\n');
    }

    public void Dispose() => writer.Dispose();
}
