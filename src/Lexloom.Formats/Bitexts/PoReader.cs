using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads gettext's PO files.</summary>
internal sealed partial class PoReader(InputFile file)
{
    private readonly List<(string Keyword, StringBuilder Text)> fields = [];
    private int firstLine;
    private string? fault;

    private bool HasTranslation =>
        fields is [.., var last] && last.Keyword.StartsWith("msgstr", StringComparison.Ordinal);

    public static bool Recognizes(InputFile file) => Start().IsMatch(file.HeadText());

    public static IEnumerable<Unit> Read(InputFile file) => GettextMessage.Units(file, Messages(file));

    private static IEnumerable<GettextMessage> Messages(InputFile file)
    {
        var entry = new PoReader(file);
        foreach (var (raw, number) in file.ReadLines(GettextMessage.CharsetIn(file.HeadText())))
        {
            var isObsolete = raw.StartsWith("#~ msgid ", StringComparison.Ordinal);
            var line = raw.Trim();
            if (line.Length == 0)
            {
                continue;
            }

            if (entry.HasTranslation && line[0] != '"' && !line.StartsWith("msgstr", StringComparison.Ordinal))
            {
                yield return entry.Message();
                entry = new(file);
            }

            if (isObsolete)
            {
                // Its flags go with it, and must not mark the next entry.
                yield return new(number, null, [line], []) { Fault = "being obsolete" };
                entry = new(file);
            }
            else
            {
                entry.Add(line, number);
            }
        }

        if (entry.fields.Count > 0)
        {
            yield return entry.Message();
        }
    }

    private void Add(string line, int number)
    {
        if (line[0] == '#')
        {
            var isFuzzy = line is [_, ',' or '=', .. var flags] && flags.Split(',', StringSplitOptions.TrimEntries)
                .Contains("fuzzy");
            fault = isFuzzy ? "being fuzzy" : fault;
            return;
        }

        var match = Statement().Match(line);
        var keyword = match.Groups["keyword"];
        if (!match.Success || (!keyword.Success && fields.Count == 0))
        {
            throw new InputException(new(file.Name, number),
                "This line is not a comment, a keyword or a quoted string.",
                "Check that the file is whole and its quotes are closed; msgfmt --check lists every fault.");
        }

        if (keyword.Success)
        {
            firstLine = fields.Count == 0 ? number : firstLine;
            fields.Add((keyword.Value, new()));
        }

        foreach (Capture text in match.Groups["text"].Captures)
        {
            if (fields[^1].Text.Append(text.ValueSpan).Length > Limits.SegmentLength)
            {
                throw Limits.TooLong(new(file.Name, number));
            }
        }
    }

    private GettextMessage Message()
    {
        if (!HasTranslation || fields.Count(field => field.Keyword == "msgid") != 1)
        {
            throw new InputException(new(file.Name, firstLine), "This entry lacks its msgid or its msgstr.",
                "Check that the file is whole; msgfmt --check lists every fault.");
        }

        return new(firstLine, Texts("msgctxt").FirstOrDefault(), Texts("msgid"), Texts("msgstr")) { Fault = fault };

        string[] Texts(string keyword) => [.. fields
            .Where(field => field.Keyword.StartsWith(keyword, StringComparison.Ordinal))
            .Select(field => Escapes.Undo(field.Text.ToString(), file.EncodingOf(null)))];
    }

    [GeneratedRegex(@"\A(?>\s+|#[^\r\n]*)*(msgid|msgctxt)\s*""")]
    private static partial Regex Start();

    [GeneratedRegex("""
        ^ (?<keyword> msgctxt | msgid(_plural)? | msgstr(\s*\[\d+\])? )?
        ( \s* " (?<text> (?> [^"\\]+ | \\. )* ) " )* \s* (\#.*)? $
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Statement();
}
