using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Cognates;
using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Spelling;
using Lexloom.Storage;

namespace Lexloom.Cli.Commands.Cognates;

internal sealed class CognatesCommand : ToolCommand
{
    private const int ExamplesOfRule = 3;

    private readonly TermListOptions terms = new(usual: null);
    private readonly LexiconInput lexiconInput = new();
    private readonly TrainingOptions training = new();

    private readonly Option<int> candidates =
        NumberOption.AtLeast(1, "--candidates", "K",
            $"List up to K translations of each term, unlikely ones too. [default: {new CognateOptions().Candidates}]");

    private readonly Option<bool> listedOnly =
        new("--listed-only") { Description = "Answer only with words of the lexicon." };
    private readonly Option<bool> edits =
        new("--edits") { Description = "Note the edits of each answer, such as ue → u." };

    private readonly Option<int> generate = NumberOption.AtLeast(1, "--generate", "N",
        "Keep only the words among the N best strings; not for context. [default: all words]");

    private readonly GlossaryInput bridge =
        new("--bridge", "Carry the answers on through this dictionary from the lexicon's language into another.");

    private readonly Option<string> rules =
        InputOptions.FileOption("--rules",
            "Write the learned correspondences with examples to this TSV file, or - to show them.");

    private readonly Option<string> save =
        InputOptions.FileOption("--save-model", "Save what was learned to this file, for --spelling-model.");

    private readonly Option<string> source = new("--source")
    {
        Description = "The language of the terms, such as gsw. [default: as --train says]",
        HelpName = "LANG",
    };

    private readonly Option<string> target = new("--target")
    {
        Description = "The language of the lexicon, such as de. [default: as --train says]",
        HelpName = "LANG",
    };

    private readonly InputOptions inputs = new();
    private readonly GlossaryOutput outputs = new();

    public CognatesCommand()
        : base("cognates",
            "lexloom cognates --train pairs.tsv --lexicon german.txt --terms dialect.txt --edits",
            "lexloom cognates --train pairs.tsv --lexicon german.txt --save-model dialect.model --rules rules.tsv",
            "lexloom cognates --spelling-model dialect.model --lexicon german.txt --terms new.txt --bridge de-en.tsv")
    {
        Declare([training.Pairs, .. lexiconInput.Symbols, .. terms.Symbols, source, target, .. outputs.Symbols,
            candidates, listedOnly, edits, bridge.Option, rules]);
        Declare(Headings.Models, save, training.Saved);
        Declare(Headings.Reading, inputs.Symbols);
        Declare(Headings.Research, [.. training.Methods, generate]);
    }

    public override int Run(Invocation invocation)
    {
        var method = training.Options(invocation).Method;
        var output = outputs.Open(invocation);
        var (rulesOutput, modelPath) = OpenSideOutputs(invocation, output);
        var model = training.Load(invocation);
        if (invocation.Given(generate) is not null && (model?.Method ?? method) == SpellingMethod.Context)
        {
            throw new UsageException(
                "--generate is for levenshtein, unigram, bigram and trigram. Leave it out, or give --method.");
        }

        var asked = terms.Read(invocation, inputs);
        var (from, into) = (Language(invocation, source), Language(invocation, target));
        var pairs = training.ReadPairs(invocation, inputs, from, into);
        from ??= pairs?.SourceLanguage ?? LanguageCode.Unknown;
        into ??= pairs?.TargetLanguages.FirstOrDefault() ?? LanguageCode.Unknown;
        var dictionary = bridge.Read(invocation, inputs, into);
        var lexicon = new Lazy<TargetLexicon>(() => lexiconInput.Read(invocation, inputs, into));
        model ??= pairs is not null ? training.Train(invocation, pairs, lexicon.Value)
            : asked is not null ? training.SelfTrain(invocation, asked, lexicon.Value)
            : throw new UsageException("There is nothing to learn from. Give --train, or --terms.");

        if (modelPath is not null)
        {
            AtomicFile.Write(modelPath, model.Save);
            invocation.Note($"Saved the model to {modelPath}.");
        }

        rulesOutput?.WriteRows(["source", "target", "pairs", "share", "examples"],
            Correspondence.Of(model).Select(RuleRow));
        rulesOutput?.Conclude();
        if (asked is not null)
        {
            var options = new CognateOptions { SourceLanguage = from, TargetLanguage = into };
            var glossary = Translate(invocation, model, asked, lexicon.Value, dictionary, options);
            GlossaryOutput.Write(output, glossary, invocation);
            var found = glossary.Entries.Count(entry => entry.Senses is not []);
            output.Conclude($"Found translations for {Wording.Count(found, "term")}.");
        }

        return ExitCode.Done;
    }

    private static string? Language(Invocation invocation, Option<string> option) =>
        invocation.Value(option) is { } text ? LanguagePairOptions.Parse(text) : null;

    private static string[] RuleRow(Correspondence rule) =>
    [
        Change.Shown(rule.Change.From), Change.Shown(rule.Change.To),
        TsvWriter.Cell(rule.Pairs.Length), TsvWriter.Cell(rule.Share),
        string.Join(", ", rule.Pairs.Take(ExamplesOfRule).Select(pair => $"{pair.Source} → {pair.Target}")),
    ];

    /// <summary>
    /// Checks, before any long work, that there is something to write and that each thing has its own place.
    /// </summary>
    private (Output? Rules, string? Model) OpenSideOutputs(Invocation invocation, Output output)
    {
        var (rulesPath, modelPath) = (invocation.Value(rules), invocation.Value(save));
        var translates = terms.IsGiven(invocation);
        if (!translates
            && ((rulesPath ?? modelPath) is null || (output.Path ?? invocation.Value(bridge.Option)) is not null))
        {
            throw new UsageException(
                "There is nothing to translate. Give --terms, or to train only, just --save-model or --rules.");
        }

        if (modelPath is not null)
        {
            invocation.Files.EnsureWritable(save, modelPath);
        }

        if (rulesPath is "-")
        {
            return translates && output.Path is null
                ? throw new UsageException("Two results would be written to one place. Give -o or --rules a file.")
                : (new(null, invocation.Terminal.ShowsTables ? OutputOptions.Table : "tsv", invocation), modelPath);
        }

        if (rulesPath is not null)
        {
            invocation.Files.EnsureWritable(rules, rulesPath);
        }

        return (rulesPath is null ? null : new(rulesPath, "tsv", invocation), modelPath);
    }

    private Glossary Translate(Invocation invocation, SpellingModel model, List<string> asked, TargetLexicon lexicon,
        Glossary? dictionary, CognateOptions options)
    {
        var most = invocation.Given(candidates) ?? options.Candidates;
        options = options with
        {
            Candidates = dictionary is null ? most : Math.Max(most, Bridge.Pivots),
            ListedOnly = invocation.Value(listedOnly),
            NotesEdits = invocation.Value(edits),
            Generated = invocation.Given(generate),
            Threads = invocation.Threads,
        };
        var glossary = invocation.Track(job =>
            CognateFinder.Translate(model, asked, lexicon, options, job.Progress, job.CancellationToken));
        if (dictionary is not null)
        {
            glossary = Bridge.Cross(glossary,
                GlossaryRows.UsablePairs(dictionary).Select(pair => (pair.Source.Text, pair.Target)), most);
        }

        var unanswered = glossary.Entries.Where(entry => entry.Senses.Count == 0).Select(entry => entry.Source.Text)
            .ToLookup(term => Letters.Words(term).All(Letters.IsWord));
        if (unanswered[false].Any())
        {
            invocation.Warn($"No answer for {Wording.Count(unanswered[false].Count(), "term")} with a word of over "
                + $"{Letters.LongestWord} letters, such as {unanswered[false].First()[..20]}…");
        }

        if (unanswered[true].Any())
        {
            invocation.Note(
                $"No answer for {Wording.Count(unanswered[true].Count(), "term")}: {Wording.List(unanswered[true])}.");
        }

        return glossary;
    }
}
