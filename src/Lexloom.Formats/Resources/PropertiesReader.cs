using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Resources;

/// <summary>Reads Java's .properties files, by the rules of <c>java.util.Properties.load</c>.</summary>
internal static partial class PropertiesReader
{
    public static IEnumerable<Resource> Read(InputFile file)
    {
        var (entry, firstLine) = (new StringBuilder(), 0);

        // Java too tries UTF-8 and then Latin-1. The empty line ends a last entry that asks to be continued.
        foreach (var (raw, number) in file.ReadLines(TextEncodings.CodePage(1252)).Append(new("", 0)))
        {
            var line = raw.TrimStart(' ', '\t', '\f');
            if (entry.Length == 0 && line is "" or ['#' or '!', ..])
            {
                continue;
            }

            firstLine = entry.Length == 0 ? number : firstLine;
            var continues = (line.Length - line.TrimEnd('\\').Length) % 2 == 1;
            if (entry.Append(continues ? line[..^1] : line).Length > Limits.SegmentLength)
            {
                throw Limits.TooLong(new(file.Name, number));
            }

            if (!continues)
            {
                var text = entry.ToString();
                var key = Key().Match(text);
                yield return new(Escapes.Undo(key.Groups["key"].Value), Escapes.Undo(text[key.Length..]), firstLine);
                entry.Clear();
            }
        }
    }

    [GeneratedRegex(@"^(?<key>(?>[^=: \t\f\\]+|\\.)*)[ \t\f]*[=:]?[ \t\f]*")]
    private static partial Regex Key();
}
