using Lexloom.Checking;
using Lexloom.Formats;
using Lexloom.Formats.Findings;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Lexloom.Cli.Commands.Check;

/// <summary>Findings as a terminal shows them: by term, those with the most findings first.</summary>
internal static class FindingReport
{
    // How many characters of a long segment are shown on each side of the term.
    private const int Context = 45;

    private static readonly Style Bold = new(decoration: Decoration.Bold);
    private static readonly Style Dim = new(decoration: Decoration.Dim);
    private static readonly Style Right = new(Color.Green);
    private static readonly Style Wrong = new(Color.Red, decoration: Decoration.Bold);

    public static void Draw(IEnumerable<Finding> findings, Output output)
    {
        var terms = findings.GroupBy(finding => (finding.Term, finding.Language))
            .OrderByDescending(group => group.Count()).ToList();

        // The terms take turns, so that a preview is not all about one of them.
        var inTurn = terms.SelectMany(group => group.Index(), (group, one) => (Group: group, one.Index, one.Item))
            .OrderBy(one => one.Index);
        var shown = output.Fit(inTurn, "finding", 2 * Output.LongItems).GroupBy(one => one.Group, one => one.Item);
        output.Draw(console =>
        {
            foreach (var term in shown)
            {
                Draw(term, term.Key.Count(), console);
            }
        });
    }

    /// <param name="count">How many findings the term has, shown or not.</param>
    private static void Draw(IEnumerable<Finding> ofTerm, int count, IAnsiConsole console)
    {
        var first = ofTerm.First();
        Line(console, (first.Term, Bold), (first.Expected is [] ? "" : " → ", Dim),
            (string.Join(" | ", first.Expected), Right),
            ($"  ({first.Language}, {Wording.Count(count, "finding")})", Dim));
        foreach (var finding in ofTerm)
        {
            Line(console, ($"  {PlaceOf(finding)}  ", Style.Plain), (Label(finding), Dim), (finding.Found, Wrong));
            Excerpt(console, finding.Pair.Source, finding.SourceRange, Bold);
            Excerpt(console, finding.Pair.Target, finding.TargetRange, Wrong);
        }

        console.WriteLine();
    }

    private static string PlaceOf(Finding finding) => finding.Pair.Place
        + (finding.Pair.Place.Line > 0 ? "" : $", pair {TsvWriter.Cell(finding.PairNumber)}")
        + (finding.Pair.Place.Id is { } id ? $" [{id}]" : "");

    private static string Label(Finding finding) => finding.Kind switch
    {
        FindingKind.Missing => finding.Found is "" ? "missing" : "found: ",
        FindingKind.NameChanged => finding.Found is "" ? "name missing" : "name missing, found: ",
        _ => $"{FindingText.NameOf(finding.Kind)}: ",
    };

    private static void Excerpt(IAnsiConsole console, string text, Range term, Style style)
    {
        var (before, after) = (text[..term.Start], text[term.End..]);
        var (first, length) = (before.Length - Context, 2 * Context - Math.Min(before.Length, Context));
        before = first > 1 ? $"…{before[(char.IsLowSurrogate(before[first]) ? first + 1 : first)..]}" : before;
        after = after.Length > length + 1 && before.Length + text[term].Length > 0
            ? $"{after[..(char.IsLowSurrogate(after[length]) ? length + 1 : length)]}…"
            : after;
        Line(console, ($"      {before}", Dim), (text[term], style), (after, Dim));
    }

    // The terminal wraps long lines itself, so that a path can still be clicked or copied whole.
    private static void Line(IAnsiConsole console, params (string Text, Style Style)[] parts)
    {
        foreach (var (text, style) in parts)
        {
            console.Write(new Unwrapped(Terminal.Printable(text).Replace('\n', ' '), style));
        }

        console.WriteLine();
    }

    private sealed class Unwrapped(string text, Style style) : Renderable
    {
        protected override IEnumerable<Segment> Render(
            RenderOptions options, int maxWidth) => [new(text, style)];
    }
}
