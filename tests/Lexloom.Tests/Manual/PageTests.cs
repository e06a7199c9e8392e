using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Lexloom.Cli.Commands;

namespace Lexloom.Tests.Manual;

public sealed class PageTests
{
    [Fact]
    public void Every_link_between_pages_leads_to_a_page_and_a_heading()
    {
        var links = (
            from page in Pages.All
            from link in Regex.Matches(page.Text, @"\]\((?:docs/)?([\w-]+\.md)?(?:#([^)]+))?\)")
            select (From: page.Name, To: link.Groups[1].Success ? link.Groups[1].Value : page.Name,
                Heading: link.Groups[2].Value)).ToList();
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.Contains(link.Heading, Headings(Pages.Named(link.To)).Append("")));

        static IEnumerable<string> Headings(Page page) => Regex.Matches(page.Text, "^#+ (.*)", RegexOptions.Multiline)
            .Select(line => Regex.Replace(line.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
    }

    [Fact]
    public void Every_command_line_is_one_that_the_tool_takes()
    {
        var lines = Pages.All.SelectMany(page => Regex.Matches(page.Text.Replace("\\\n", " "),
            @"^(?:\$ )?lexloom ([^#|>\n]*)", RegexOptions.Multiline)).Select(line => line.Groups[1].Value).ToList();
        Assert.NotEmpty(lines);
        Assert.All(lines,
            line => Assert.Empty(CommandTree.Create().Parse([.. CommandLineParser.SplitCommandLine(line)]).Errors));
    }
}
