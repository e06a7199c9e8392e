using Lexloom.Glossaries;
using Lexloom.Languages;
using Spectre.Console;

namespace Lexloom.Cli;

/// <summary>
/// What <c>--explain</c> prints: a term's candidates side by side, with each signal and what it adds to the score.
/// </summary>
internal static class Explanation
{
    private const string Indent = "  ";

    public static void Draw(Entry entry, IAnsiConsole console)
    {
        var term = Terminal.Printable(entry.Source.Text);
        console.WriteLine(entry.Frequency == 0 ? $"'{term}' does not occur in the source text."
            : $"'{term}' occurs {Formats.Wording.Count(entry.Frequency, "time")}. "
            + (entry.Senses is [] ? "No translation of it was found."
                : "Each signal is followed by what it adds to the score."));
        foreach (var language in entry.Translations.GroupBy(translation => translation.Language))
        {
            List<(Translation Translation, Evidence Evidence)> candidates =
                [.. language.Select(one => (one, one.Evidence ?? new()))];
            console.Write(Tables.Of(
                [LanguageCode.NameOf(language.Key), .. candidates.Select(one => one.Translation.Term.Text)],
                Rows(candidates)));
            foreach (var (translation, evidence) in candidates.Where(one => one.Evidence.Examples.Count > 0))
            {
                var example = evidence.Examples[0];
                console.WriteLine(Terminal.Printable($"{translation.Term.Text}, at {example.Source.Place}"));
                Quote(example.Source, console);
                Quote(example.Target, console);
            }
        }
    }

    private static IEnumerable<string[]> Rows(List<(Translation Translation, Evidence Evidence)> candidates)
    {
        yield return ["confidence", .. candidates.Select(one => $"{one.Translation.Confidence:0.000}")];
        if (candidates.Exists(one => one.Evidence.Count > 0))
        {
            yield return ["uses", .. candidates.Select(one => $"{one.Evidence.Count:N0} ({one.Evidence.Share:0%})")];
        }

        yield return ["score", .. candidates.Select(one => Signed(one.Evidence.Signals.Sum(signal => signal.Effect)))];
        for (var row = 0; row < candidates[0].Evidence.Signals.Count; row++)
        {
            var signals = candidates.ConvertAll(one => one.Evidence.Signals[row]);
            if (signals.Exists(signal => signal.Effect != 0))
            {
                yield return [signals[0].Name,
                    .. signals.Select(signal => $"{signal.Value:0.00} {Signed(signal.Effect)}")];
            }
        }
    }

    private static string Signed(double effect) => $"{effect:+0.00;-0.00; 0.00}";

    // The brackets mark the term where there is no colour.
    private static void Quote(Passage passage, IAnsiConsole console)
    {
        var (before, term) = (passage.Text[..passage.Term.Start], $"[{passage.Text[passage.Term]}]");
        var marked = passage with
        {
            Text = before + term + passage.Text[passage.Term.End..],
            Term = before.Length..(before.Length + term.Length),
        };
        console.Write(Indent);
        console.Write(GlossaryTable.Excerpt(marked, console.Profile.Width - Indent.Length - 1));
        console.WriteLine();
    }
}
