using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Lexloom.Formats.Inputs;
using Markdig;

namespace Lexloom.Formats.Documents;

/// <summary>Reads HTML, and Markdown by way of the HTML that it stands for.</summary>
internal sealed partial class Html(Prose prose, Func<IElement, int> lineOf)
{
    private const string LineId = "pragma-line-";

    private static readonly Lazy<MarkdownPipeline> Dialect = new(() => new MarkdownPipelineBuilder()
        .UseYamlFrontMatter().UsePipeTables().UseFootnotes().UseDefinitionLists().UseTaskLists().UseEmphasisExtras()
        .UseCustomContainers().UsePragmaLines().Build());

    private int headings;
    private int code;
    private int line;

    public static void Read(InputFile file, Prose prose)
    {
        var declared = Charset().Match(file.HeadText()) is { Success: true } match
            ? TextEncodings.Declared(match.Groups[1].Value)
            : null;
        new Html(prose, element => element.SourceReference?.Position.Line ?? 0).Walk(file.ReadText(declared));
    }

    public static void ReadMarkdown(InputFile file, Prose prose)
    {
        string html;
        try
        {
            html = Markdown.ToHtml(file.ReadText(), Dialect.Value);
        }
        catch (ArgumentException)
        {
            // This is how Markdig reports its own limit on nesting.
            throw Limits.TooDeep(new(file.Name));
        }

        new Html(prose, element => element.Id is { } id && id.StartsWith(LineId, StringComparison.Ordinal)
            && int.TryParse(id.AsSpan(LineId.Length), CultureInfo.InvariantCulture, out var index) ? index + 1 : 0)
            .Walk(html);
    }

    [GeneratedRegex("""<(?:meta[^<>]+charset|\?xml[^<>]+encoding)\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();

    // In XHTML these are empty, but an HTML parser would take the rest of the page for their content.
    [GeneratedRegex(@"<(script|title|style|textarea|iframe|a|code|span)\b([^<>]*)/>", RegexOptions.IgnoreCase)]
    private static partial Regex SelfClosed();

    // With a stack of its own, since unclosed tags in old pages nest thousands deep.
    private void Walk(string html)
    {
        var parser = new HtmlParser(new HtmlParserOptions { IsKeepingSourceReferences = true });
        using var page = parser.ParseDocument(SelfClosed().Replace(html, "<$1$2></$1>"));
        var steps = new Stack<(INode Node, bool Leaving)>([(page.DocumentElement, false)]);
        while (steps.TryPop(out var step))
        {
            if (step.Node is IText text)
            {
                prose.Append(text.Data, code > 0, line);
            }
            else if (step is (IElement left, true))
            {
                Cross(left, -1);
            }
            else if (step.Node is IElement element)
            {
                Cross(element, +1);
                steps.Push((element, true));
                for (var i = HtmlElements.IsProse(element) ? element.ChildNodes.Length : 0; i > 0; i--)
                {
                    steps.Push((element.ChildNodes[i - 1], false));
                }
            }
        }
    }

    private void Cross(IElement element, int inwards)
    {
        if (HtmlElements.IsBlock(element) || (element.LocalName == "br" && EndsParagraph(element)))
        {
            prose.End(headings > 0);
        }
        else if (element.LocalName is "br" or "img")
        {
            prose.Append(" ");
        }

        line = inwards > 0 && lineOf(element) is > 0 and var start ? start : line;
        headings += HtmlElements.IsHeading(element) ? inwards : 0;
        code += element.LocalName is "code" or "tt" or "samp" ? inwards : 0;
    }

    private static bool EndsParagraph(IElement lineBreak) =>
        (lineBreak.NextSibling is IText blank && string.IsNullOrWhiteSpace(blank.Data) ? blank : (INode)lineBreak)
        .NextSibling is IElement { LocalName: "br" };
}
