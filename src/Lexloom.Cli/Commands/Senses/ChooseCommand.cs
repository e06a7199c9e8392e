using System.CommandLine;
using Lexloom.Choosing;
using Lexloom.Cli.Usage;
using Lexloom.Formats;
using Lexloom.Senses;
using Lexloom.Storage;

namespace Lexloom.Cli.Commands.Senses;

internal sealed class ChooseCommand : ToolCommand
{
    private readonly BitextInput input = new(takesSeveral: false);
    private readonly SenseOptions methods = new();
    private readonly OutputOptions outputs = OutputOptions.ForRows();

    private readonly Option<string> cases =
        InputOptions.FileOption("--cases", "What to choose for: a term, a tab and a sentence on each line.");

    private readonly Option<string> term = new("--term")
    {
        Description = "In place of --cases: the one term to translate.",
        HelpName = "TERM",
    };

    private readonly Option<string> sentence = new("--sentence") { Description = "Its sentence.", HelpName = "TEXT" };

    private readonly Option<string> save =
        InputOptions.FileOption("--save-model", "Save what was learned to this file, for --model.");

    private readonly Option<string> terms = InputOptions.FileOption("--terms",
        "Also save the terms of this file, one a line. [default: those of the cases, or else of the text]");

    private readonly Option<string> model =
        InputOptions.FileOption("--model", "Do not train on INPUT, but use this model, which --save-model made.");

    public ChooseCommand()
        : base("choose",
            "lexloom choose memory.tmx --term key --sentence \"Hold down the Shift key.\"",
            "lexloom choose memory.tmx --cases cases.tsv -o choices.tsv",
            "lexloom choose memory.tmx --save-model terms.chooser",
            "lexloom choose --model terms.chooser --cases cases.tsv")
    {
        Declare([.. input.Symbols, .. outputs.Symbols, cases, term, sentence]);
        Declare(Headings.Models, save, terms, model);
        Declare(Headings.Reading, input.Details);
        Declare(Headings.Research, methods.Symbols);
    }

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var asked = Cases(invocation);
        var chooser = invocation.Value(model) is { } path ? Load(path, invocation) : Train(asked, invocation);
        if (asked is [])
        {
            return ExitCode.Done;
        }

        var choices = new Choice?[asked.Count];
        new Job(invocation.Threads, null, invocation.CancellationToken).For(asked.Count,
            index => choices[index] = chooser.Choose(asked[index].Term, asked[index].Sentence));
        output.WriteRows(["word", "translation", "confidence", "sense", "synonyms", "basis", "deciding words"],
            output.Fit(asked.Zip(choices, Row), "case"));
        if (asked.Where((_, index) => choices[index] is null).Select(one => $"'{one.Term}'").Distinct().ToList()
            is [_, ..] unknown)
        {
            invocation.Warn($"The {(invocation.Value(model) is null ? "memory" : "model")} has no translation of "
                + $"{Wording.List(unknown)}.");
        }

        output.Conclude();
        return ExitCode.Done;
    }

    private static string[] Row(TermCase asked, Choice? choice) => choice is null
        ? [asked.Term, "", "", "", "", "unknown word", ""]
        :
        [
            asked.Term, choice.Translation, TsvWriter.Cell(choice.Confidence),
            choice.Sense > 0 ? TsvWriter.Cell(choice.Sense) : "", string.Join("; ", choice.Synonyms),
            ChoiceOption.NameOf(choice.Basis).Replace('-', ' '), string.Join("; ", choice.DecidingWords),
        ];

    private List<TermCase> Cases(Invocation invocation) =>
        (invocation.Value(cases), invocation.Value(term)?.Trim(), invocation.Value(sentence)) switch
        {
            ({ } path, null, null) => CaseList.Read(input.Files.Open(invocation, path)),
            (null, { Length: > 0 } one, { } text) => [new(Compose(one), Compose(text))],
            (null, null, null) when invocation.Value(save) is not null => [],
            _ => throw new UsageException("Give either --cases FILE, or both --term and --sentence."),
        };

    private static string Compose(string text) => Formats.Inputs.TextFile.Compose(text);

    private TranslationChooser Load(string path, Invocation invocation) =>
        input.Named(invocation).Length > 0 || methods.IsGiven(invocation)
            || (invocation.Value(save) ?? invocation.Value(terms)) is not null
            ? throw new UsageException(
                "--model is trained already. Leave out INPUT, --method, --save-model and --terms.")
            : TranslationChooser.Load(path);

    private TranslationChooser Train(List<TermCase> asked, Invocation invocation)
    {
        var (settings, path) = (methods.Read(invocation), invocation.Value(save));
        if (path is not null)
        {
            invocation.Files.EnsureWritable(save, settings.Method != SenseMethod.Apidianaki ? path
                : throw new UsageException("Apidianaki's method cannot be saved. Leave out --save-model or --method."));
        }
        else if (invocation.Value(terms) is not null)
        {
            throw new UsageException("--terms says what --save-model should keep. To choose, give --cases.");
        }

        List<string> wanted = [.. asked.Select(one => one.Term), .. input.Files.ReadTerms(invocation, terms) ?? []];
        var reading = input.Read(invocation);
        var memory = reading.Only();
        var options = new ChooserOptions
        {
            Terms = wanted is [] ? null : wanted,
            Threads = invocation.Threads,
            Senses = settings,
        };
        var chooser = invocation.Track(job =>
            TranslationChooser.Train(memory, options, job.Progress, job.CancellationToken));
        reading.Summarize(invocation);
        LanguageNote.Pair(invocation, chooser.SourceLanguage, chooser.TargetLanguage,
            (chooser.SourceLanguage, chooser.TargetLanguage) != (memory.SourceLanguage, memory.TargetLanguage));
        if (path is not null)
        {
            AtomicFile.Write(path, chooser.Save);
            invocation.Note($"Saved the model of {Wording.Count(chooser.Terms.Count, "term")} to {path}.");
        }

        return chooser;
    }
}
