using Lexloom.Comparable;
using Lexloom.Comparable.Texts;
using Lexloom.Formats;
using Lexloom.Languages;
using Spectre.Console;

namespace Lexloom.Cli.Commands.Induce;

/// <summary>What <c>induce</c> tells the user beside the glossary.</summary>
internal static class InductionReport
{
    private const int ContextsShown = 8;
    private const int FewestWords = 20_000;
    private const double LeastCoverage = 0.05;

    public static void Explain(Induction induction, IAnsiConsole console)
    {
        var entry = induction.Glossary.Entries.Single();
        Explanation.Draw(entry, console);
        foreach (var translation in entry.Translations)
        {
            var reasons = induction.Reasons(translation);
            Write($"Parts of {translation.Term.Text}", reasons.Parts);
            Write($"Contexts shared with {translation.Term.Text}", reasons.Contexts
                .Where(pair => !induction.Source.Units[pair.Source].IsSymbol).Take(ContextsShown));
        }

        void Write(string title, IEnumerable<(int Source, int Target)> pairs)
        {
            var text = string.Join(", ", pairs.Select(pair =>
                $"{induction.Source.Words.Texts[pair.Source]} = {induction.Target.Words.Texts[pair.Target]}"));
            if (text.Length > 0)
            {
                console.WriteLine(Terminal.Printable($"{title}: {text}"));
            }
        }
    }

    public static void Inputs(Induction induction, bool hasDictionary, Invocation invocation)
    {
        Text(induction.Source, invocation);
        Text(induction.Target, invocation);
        var dictionary = induction.Dictionary;
        if (!hasDictionary)
        {
            invocation.Note("With no --dictionary, the start is the words that are spelled alike.");
            return;
        }

        if (dictionary.IsReversed)
        {
            invocation.Warn("The dictionary seems to be the wrong way round, so its two columns were swapped.");
        }

        invocation.Note($"The texts hold {Wording.Count(dictionary.PairCount, "pair")} of the dictionary, which cover "
            + $"{dictionary.SourceCoverage:0%} of the source's content words "
            + $"and {dictionary.TargetCoverage:0%} of the target's.");
        if (dictionary.SourceCoverage < LeastCoverage)
        {
            invocation.Warn("The dictionary covers little of the text. Check its languages, or give a larger one.");
        }
    }

    public static string Outcome(Induction induction)
    {
        var entries = induction.Glossary.Entries;
        var unknown = entries.Where(entry => entry.Senses is [])
            .ToLookup(entry => entry.Frequency > 0, entry => $"'{entry.Source.Text}'");
        return $"Found translations for {Wording.Count(entries.Count(entry => entry.Senses is not []), "term")}."
            + (unknown.Contains(true) ? $" None is likely enough for {Wording.List(unknown[true])}." : "")
            + (unknown.Contains(false) ? $" Not a term of the source: {Wording.List(unknown[false])}." : "")
            + (entries is [] ? " To ask for terms by name, give --terms." : "");
    }

    private static void Text(Side side, Invocation invocation)
    {
        var (usable, language) = (side.Text.Sentences, LanguageCode.NameOf(side.Text.Language));
        invocation.Note($"{language}: used {Wording.Count(usable.Kept.Count, "sentence")}, and set aside "
            + $"{usable.Repeated:N0} repeated and {usable.Foreign:N0} in another language.");
        if (usable.Foreign > usable.Kept.Count)
        {
            invocation.Warn($"Most of the {language} text is in another language. Check --source and --target.");
        }
        else if (side.Size < FewestWords)
        {
            invocation.Warn($"The {language} text has only {Wording.Count(side.Size, "content word")}. "
                + "Contexts tell little in so short a text, so expect few translations, and check them.");
        }
    }
}
