using System.Text.RegularExpressions;

namespace Lexloom.Text;

/// <summary>Recognises what is not language: placeholders, tags, addresses, paths and identifiers.</summary>
/// <remarks>A method for a kind gives the length of what the text starts with, or 0.</remarks>
internal static partial class NonWords
{
    // Keeps the cost of a failed match from growing with the segment.
    private const int Longest = 1000;

    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    public static int Placeholder(ReadOnlySpan<char> text) =>
        text[0] is '{' or '%' or '$' or '@' or '#' ? Length(PlaceholderPattern, text) : 0;

    /// <summary>Whether a brace opens one wording of an ICU message, as in <c>one {folder}</c>.</summary>
    public static bool OpensBranch(ReadOnlySpan<char> segment, int index)
    {
        var depth = 0;
        for (var at = index - 1; segment[index] == '{' && at >= Math.Max(index - Longest, 0); at--)
        {
            if (segment[at] is '{' or '}' && (depth += segment[at] == '}' ? 1 : -1) < 0)
            {
                // Only the head of a message ends in a comma.
                return Placeholder(segment[at..]) is > 0 and var head && segment[at + head - 1] == ',';
            }
        }

        return false;
    }

    /// <param name="followsSpace">Whether the text stands apart from any word before it.</param>
    public static int CodeFromSign(ReadOnlySpan<char> text, bool followsSpace) => text[0] switch
    {
        '<' or '&' or '`' or '\\' => Length(MarkupPattern, text),
        '/' or '.' or '~' or '-' or '*' or '_' or '@' when followsSpace => Length(PathOrOptionPattern, text),
        _ => 0,
    };

    public static int CodeFromLetter(ReadOnlySpan<char> text) => Length(AddressOrNamePattern, text);

    private static int Length(Regex pattern, ReadOnlySpan<char> text)
    {
        var matches = pattern.EnumerateMatches(text[..Math.Min(text.Length, Longest)]);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    [GeneratedRegex("""
        ^( \{\{ [^{}\n]{1,60} \}\}                                  # {{name}}
         | [$%\#]? \{ ([^{}\s]* | \d+[,:][^{}\n]{1,40} | \ [$-][\w.-]+\ ) \}   # {0} ${x} {0:d MMM} { $name }
         | \{ \w+ ,\ ? (plural|select|selectordinal) ,              # the head of an ICU message
         | \{ \w+ ,\ ? (number|date|time) [^{}\n]{0,40} \}
         | % \( \w+ \) [-+\#0-9.]* [sdrfi]                          # %(name)s
         | [$%@] \( [\w.:-]+ \)                                     # $(x)
         | % [A-Za-z_][A-Za-z0-9_]+ % (?![a-z]) | % [A-Z][A-Z0-9_]{2,}   # %PATH% %PRODUCTNAME
         | % (\d+\$)? [-+\#0']* (\d+|\*)? (\.(\d+|\*))? (hh?|ll?|[Ljzt]|I64)? [a-zA-Z@] [a-z]*   # %s %1$s %name
         | %L? \d+ (![a-zA-Z0-9.]+!)?                               # %1 %1!s!
         | \$ [A-Za-z_][A-Za-z0-9_]* \$? | \$ \d (?![\d.,]\d|\d) )  # $name $name$ $1
        """, Options)]
    private static partial Regex PlaceholderPattern { get; }

    [GeneratedRegex("""
        ^( </? [A-Za-z0-9][\w:.@/-]* (\s+ [\w:-]+ \s*=\s* ("[^"]*" | '[^']*' | [^\s<>]+))* \s* /?>
         | & ([A-Za-z][A-Za-z0-9.]{1,30} | \#\d+ | \#x[0-9A-Fa-f]+) ;
         | ` [^`'\n]{1,80} `
         | \\ [nrt] (?![a-z]*\\[^nrt])                              # an escape that was left as it is
         | (\\+ [A-Za-z0-9_$*-]+ (\.[A-Za-z0-9]+)*)+ \\? )
        """, Options)]
    private static partial Regex MarkupPattern { get; }

    [GeneratedRegex("""
        ^( (~|\.\.?)? (/ \.? [A-Za-z0-9_*-]+ (\.[A-Za-z0-9]+)*)+ /?   # /usr/bin ./run ~/.config
         | -- [A-Za-z][A-Za-z0-9-]* | - [a-z] \b                    # --force -f
         | \*? (\. [a-z][a-z0-9]*)+ \b                              # *.txt .gitignore
         | [_@]+ [A-Za-z][A-Za-z0-9_]* )
        """, Options)]
    private static partial Regex PathOrOptionPattern { get; }

    [GeneratedRegex("""
        ^( ([A-Za-z][A-Za-z0-9+]*:// | www\. | mailto:) [!\#-&(-;=?-z|~]* [A-Za-z0-9/=_\#]
         | (?>[A-Za-z0-9._+-]+) @ [A-Za-z0-9-]+ (\.[A-Za-z0-9-]+)+
         | ([A-Za-z]: | (?>[A-Za-z0-9_.-]+) (?!\\[nrt])) (\\+ [A-Za-z0-9_$*-]+ (\.[A-Za-z0-9]+)*)+ \\?
         | ((?>[A-Za-z0-9_.-]+) /)+ (?>[A-Za-z0-9_-]+) (\.[a-z][a-z0-9]*)+   # src/main.c
         | (?! [a-z]+\.[A-Z][a-z]*\b(?!\.\w|\() | [A-Z]+\.[A-Z]+\b | [A-Za-z]\.[A-Za-z]\b | \d+\.[A-Z])
           (?>[A-Za-z0-9-]+) ((_+ [A-Za-z0-9] | (\.|::) [A-Za-z]) (?>[A-Za-z0-9]*))+
           (?![\u00C0-\u024F]) )                                    # file_name System.IO notes.txt
        """, Options)]
    private static partial Regex AddressOrNamePattern { get; }
}
