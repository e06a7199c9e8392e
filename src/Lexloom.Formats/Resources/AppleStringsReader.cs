using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Resources;

/// <summary>Reads Apple's .strings files: <c>"key" = "text";</c> among C comments.</summary>
internal static partial class AppleStringsReader
{
    private const string Gap = @"(?>\s+|//[^\n]*|/\*.*?\*/)*";

    public static IEnumerable<Resource> Read(InputFile file)
    {
        var text = file.ReadText();
        for (var (at, line) = (0, 1); ;)
        {
            var gap = Blank().Match(text, at);
            line += gap.ValueSpan.Count('\n');
            if ((at += gap.Length) == text.Length)
            {
                yield break;
            }

            var entry = Entry().Match(text, at);
            if (!entry.Success)
            {
                throw new InputException(new(file.Name, line), "This is not of the form \"key\" = \"text\";",
                    "Check its quotes and its semicolon, and that the file is whole.");
            }

            var strings = entry.Groups["string"].Captures;
            yield return new(Escapes.Undo(strings[0].Value), Escapes.Undo(strings[^1].Value), line);
            (at, line) = (at + entry.Length, line + entry.ValueSpan.Count('\n'));
        }
    }

    [GeneratedRegex(@"\G" + Gap, RegexOptions.Singleline)]
    private static partial Regex Blank();

    // A key may go without quotes, and alone it is its own text.
    [GeneratedRegex(
        $$"""\G(("(?<string>(?>[^"\\]+|\\.)*)"|(?<string>(?>[\w.$:/-]+))){{Gap}}(={{Gap}}(?!;)|(?=;))){1,2};""",
        RegexOptions.Singleline)]
    private static partial Regex Entry();
}
