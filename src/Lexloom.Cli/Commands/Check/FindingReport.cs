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

    public static void Draw(IEnumerable<Finding> findings, IAnsiConsole console)
    {
        var groups = findings.GroupBy(finding => (finding.Term, finding.Language));
        foreach (var group in groups.OrderByDescending(group => group.Count()))
        {
            var expected = group.First().Expected;
            Line(console, (group.Key.Term, Bold), (expected is [] ? "" : " → ", Dim),
                (string.Join(" | ", expected), Right),
                ($"  ({group.Key.Language}, {Wording.Count(group.Count(), "finding")})", Dim));
            foreach (var finding in group)
            {
                Line(console, ($"  {PlaceOf(finding)}  ", Style.Plain), (Label(finding), Dim), (finding.Found, Wrong));
                Excerpt(console, finding.Pair.Source, finding.SourceRange, Bold);
                Excerpt(console, finding.Pair.Target, finding.TargetRange, Wrong);
            }

            console.WriteLine();
        }
    }

    private static string PlaceOf(Finding finding) => finding.Pair.Place
        + (finding.Pair.Place.Line > 0 ? "" : $", pair {TsvWriter.Cell(finding.PairNumber)}")
        + (finding.Pair.Place.Id is { } id ? $" [{id}]" : "");

    private static string Label(Finding finding) => finding.Kind switch
    {
        FindingKind.Missing => finding.Found is "" ? "missing" : "found: ",
        FindingKind.NameChanged => finding.Found is "" ? "name missing" : "name changed to: ",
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
