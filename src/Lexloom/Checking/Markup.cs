using System.Text.RegularExpressions;

namespace Lexloom.Checking;

internal static partial class Markup
{
    /// <summary>Turns the tags that a term may run across into spaces, so that every offset stays true.</summary>
    public static string Blank(string text) => text.AsSpan().ContainsAny('<', '&')
        ? Inline().Replace(text, tag => new(' ', tag.Length))
        : text;

    [GeneratedRegex(
        @"</?(a|b|i|u|g|s|em|strong|span|font|mark|small|big|su[bp]|tt|emphasis|link|\d+)(\s[^<>]{0,500})?>|&nbsp;",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Inline();
}
