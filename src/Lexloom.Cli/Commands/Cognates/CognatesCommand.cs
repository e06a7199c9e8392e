using System.CommandLine;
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

    private readonly Option<string> terms = InputOptions.FileOption("--terms", "Translate these words, one a line.");
    private readonly LexiconInput lexiconInput = new();
    private readonly TrainingOptions training = new();

    private readonly Option<int> candidates =
        NumberOption.AtLeast(1, "--candidates", "K",
            $"Give up to K translations for a term. [default: {new CognateOptions().Candidates}]");

    private readonly Option<bool> listedOnly =
        new("--listed-only") { Description = "Answer only with words of the lexicon." };
    private readonly Option<bool> edits =
        new("--edits") { Description = "Note the edits of each answer, such as ue → u." };

    private readonly Option<int> generate = NumberOption.AtLeast(1, "--generate", "N",
        "With a model other than context, keep only the words among the N best strings. [default: all words]");

    private readonly GlossaryInput bridge =
        new("--bridge", "Carry the answers on through this dictionary from the lexicon's language into another.");

    private readonly Option<string> rules =
        InputOptions.FileOption("--rules",
            "Write the learned correspondences with examples to this TSV file, or - to show them.");

    private readonly Option<string> save =
        InputOptions.FileOption("--save", "Save the model, to use with --spelling-model.");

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
        : base("cognates", "Translate by spelling, from a dialect, an old spelling or a close language.",
            "lexloom cognates --train pairs.tsv --lexicon german.txt --terms dialect.txt --edits",
            "lexloom cognates --train pairs.tsv --lexicon german.txt --save dialect.model --rules rules.tsv",
            "lexloom cognates --spelling-model dialect.model --lexicon german.txt --terms new.txt --bridge de-en.tsv")
    {
        Declare([terms, .. lexiconInput.Symbols, .. training.Symbols, candidates, listedOnly, edits, generate,
            bridge.Option, rules, save, source, target, .. inputs.Symbols, .. outputs.Symbols]);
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
                "--generate is for levenshtein, unigram, bigram and trigram. Leave it out, or give --model.");
        }

        var asked = inputs.ReadTerms(invocation, terms);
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
        }

        rulesOutput?.WriteRows(["source", "target", "pairs", "share", "examples"],
            Correspondence.Of(model).Select(RuleRow));
        if (asked is not null)
        {
            var options = new CognateOptions { SourceLanguage = from, TargetLanguage = into };
            GlossaryOutput.Write(output, Translate(invocation, model, asked, lexicon.Value, dictionary, options),
                invocation);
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
        var translates = invocation.Value(terms) is not null;
        if (!translates
            && ((rulesPath ?? modelPath) is null || (output.Path ?? invocation.Value(bridge.Option)) is not null))
        {
            throw new UsageException(
                "There is nothing to translate. Give --terms, or to train only, just --save or --rules.");
        }

        if (rulesPath is "" || modelPath is "" or "-")
        {
            throw new UsageException($"{(rulesPath is "" ? rules : save).Name} needs the name of a file.");
        }

        var places = new[] { rulesPath, modelPath, translates ? output.Path ?? "-" : null }.OfType<string>().ToList();
        if (places.DistinctBy(Path.GetFullPath).Count() < places.Count)
        {
            throw new UsageException(
                "Two results would be written to one place. Give -o, --rules and --save a file each.");
        }

        places.FindAll(path => path != "-").ForEach(AtomicFile.EnsureWritable);
        return (rulesPath switch
        {
            null => null,
            "-" => new(null, invocation.Terminal.ShowsTables ? OutputOptions.Table : "tsv", invocation.Terminal),
            _ => new(rulesPath, "tsv", invocation.Terminal),
        }, modelPath);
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
