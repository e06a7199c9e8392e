using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Lexloom.Formats.Documents;

/// <summary>What each element of a page is to a reader: a block, a heading, or no part of the text.</summary>
internal static partial class HtmlElements
{
    // A bar of links may also hold a few plain words, such as the name of the book.
    private const int LongestPlainNavigation = 300;

    public static bool IsHeading(IElement element) => element.LocalName is ['h', >= '1' and <= '6'];

    public static bool IsBlock(IElement element) => IsHeading(element) || element.LocalName is "html" or "body" or "p"
        or "div" or "li" or "ul" or "ol" or "dl" or "dt" or "dd" or "table" or "caption" or "tr" or "td" or "th" or "pre"
        or "blockquote" or "section" or "article" or "main" or "aside" or "header" or "footer" or "nav" or "figure"
        or "figcaption" or "details" or "summary" or "address" or "hr" or "form" or "fieldset" or "legend" or "center"
        or "button" or "option";

    public static bool IsProse(IElement element) => element.LocalName switch
    {
        "html" or "body" or "main" or "article" => true,
        "head" or "script" or "style" or "noscript" or "template" or "pre" or "textarea" or "svg" or "math" or "iframe"
            or "object" or "nav" or "select" or "del" or "rt" or "rp" => false,
        "header" or "footer" when element.Closest("article, main, section, blockquote") is null
            && element.QuerySelector("h1") is null => false,
        _ => !IsHidden(element) && !IsNoteMark(element) && !IsNavigation(element),
    };

    private static bool IsHidden(IElement element) => element.HasAttribute("hidden")
        || element.GetAttribute("aria-hidden") == "true" || NotShown().IsMatch(element.GetAttribute("style") ?? "");

    // The link from a word to its footnote, the link back, and the link from a heading to itself.
    private static bool IsNoteMark(IElement element) => element.LocalName == "a"
        && element.GetAttribute("href") is ['#', ..] && element.TextContent.Trim() is { Length: <= 6 } text
        && !text.Any(char.IsLetter) && (element.ParentElement?.LocalName == "sup"
            || element.FirstElementChild?.LocalName == "sup" || text is ['[', ..] || !text.Any(char.IsDigit));

    private static bool IsNavigation(IElement element)
    {
        if (element.GetAttribute("role") is "navigation" or "banner" or "contentinfo" or "search" or "doc-toc")
        {
            return true;
        }

        // A name alone is not enough: themes wrap the whole text in classes such as "wy-nav-content".
        if (!IsBlock(element) || IsHeading(element) || !NavigationName().IsMatch($"{element.ClassName} {element.Id}"))
        {
            return false;
        }

        var letters = element.TextContent.Count(char.IsLetter);
        return element.QuerySelectorAll("a[href]").Sum(link => link.TextContent.Count(char.IsLetter)) * 2 > letters
            || (letters < LongestPlainNavigation && element.LocalName != "p"
                && element.QuerySelector("p, h1, h2, h3") is null && element.QuerySelector("a[href]") is not null);
    }

    [GeneratedRegex(@"nav\b|\bnav(bar|igation|header|footer)|\b(toc|menu|banner|footer|sidebar|breadcrumbs?|list-of)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex NavigationName();

    [GeneratedRegex(@"display\s*:\s*none", RegexOptions.IgnoreCase)]
    private static partial Regex NotShown();
}
