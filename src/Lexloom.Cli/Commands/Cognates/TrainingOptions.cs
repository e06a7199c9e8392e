using System.CommandLine;
using System.Globalization;
using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Spelling;

namespace Lexloom.Cli.Commands.Cognates;

/// <summary>The options that say where a spelling model comes from: pairs, the terms alone, or a file.</summary>
internal sealed class TrainingOptions
{
    private const double Hopeless = 0.1;

    private static readonly string[] Methods =
        [.. Enum.GetNames<SpellingMethod>().Select(name => name.ToLowerInvariant())];

    private readonly GlossaryInput train =
        new("--train",
            "Learn from these pairs of words, in any glossary format. [default: learn from the terms alone]");

    private readonly Option<string> method = new("--model")
    {
        Description = $"One of {string.Join(", ", Methods)}. [default: {Methods[0]}]",
        HelpName = "NAME",
    };

    private readonly Option<int> maxDistance = NumberOption.AtLeast(0, "--max-distance", "N",
        "Leave out pairs that are more edits apart. [default: 2 for unigram, bigram and trigram]");

    private readonly SpellingModelOption saved = new("Do not train, but use this model, which --save made.");

    public IEnumerable<Symbol> Symbols => [train.Option, method, maxDistance, saved.Option];

    /// <summary>Checks that the options agree.</summary>
    public SpellingOptions Options(Invocation invocation)
    {
        var (name, distance) = (invocation.Value(method), invocation.Given(maxDistance));
        if (invocation.Value(saved.Option) is not null
            && ((invocation.Value(train.Option) ?? name) is not null || distance is not null))
        {
            throw new UsageException(
                "--spelling-model is trained already. Leave it out, or else --train, --model and --max-distance.");
        }

        var index = Array.IndexOf(Methods, name?.ToLowerInvariant() ?? Methods[0]);
        return index >= 0 ? new() { Method = (SpellingMethod)index, MaxDistance = distance } : throw new UsageException(
            $"There is no model '{name}'. Give --model one of: {string.Join(", ", Methods)}. "
            + "For a saved model, give --spelling-model.");
    }

    public SpellingModel? Load(Invocation invocation) => saved.Read(invocation);

    /// <summary>Null if no pairs were given.</summary>
    public Glossary? ReadPairs(Invocation invocation, InputOptions inputs, string? source, string? target)
    {
        var pairs = train.Read(invocation, inputs, source, target);
        return pairs?.TargetLanguages.Skip(1).Any() is true
            ? throw new UsageException(
                $"The file of --train has {Wording.List(pairs.TargetLanguages)}. Choose one with --target.")
            : pairs;
    }

    public SpellingModel Train(Invocation invocation, Glossary glossary, TargetLexicon lexicon)
    {
        var options = Options(invocation);
        var pairs = GlossaryRows.UsablePairs(glossary)
            .Select(pair => new WordPair(pair.Source.Text, pair.Target.Term.Text)).ToList();
        var model = invocation.Track(job => SpellingTrainer.Train(pairs, lexicon, options, job))
            ?? throw NoUsablePair(new(invocation.Value(train.Option)!), pairs, options.DistanceLimit);
        var leftOut = pairs.Count - model.Pairs.Length;
        invocation.Note($"Trained on {Wording.Count(model.Pairs.Length, "pair")}."
            + (leftOut > 0 ? $" Left out as repeated, too long or too far apart: {leftOut}." : ""));
        if (model.HeldOutAccuracy is { } accuracy)
        {
            ReportAccuracy(invocation, accuracy);
        }

        return model;
    }

    public SpellingModel SelfTrain(Invocation invocation, List<string> terms, TargetLexicon lexicon)
    {
        var options = Options(invocation);
        var model = invocation.Track(job => SpellingTrainer.SelfTrain(terms, lexicon, options, job))
            ?? throw new UsageException("No term looks enough like a word of the lexicon to start learning from. "
                + "Give some pairs with --train, or more terms, or --model levenshtein.");
        if (model.Pairs.Length > 0)
        {
            invocation.Note(
                $"Trained on {Wording.Count(model.Pairs.Length, "guessed pair")}, so confidences are rough. "
                + "A few hundred true pairs in --train do much better.");
        }

        return model;
    }

    private static InputException NoUsablePair(Place file, List<WordPair> pairs, int maxDistance) =>
        SpellingTrainer.Usable(pairs, int.MaxValue).Length > 0
            ? new(file, $"Every pair is more than {maxDistance} edits apart.",
                "Raise --max-distance, or leave it and --model out.")
            : new(file, "There is no pair of words to learn from.",
                $"Put a word, a tab and its translation on each line, each of up to {Letters.LongestWord} letters.");

    private static void ReportAccuracy(Invocation invocation, double accuracy)
    {
        var verdict = string.Create(CultureInfo.InvariantCulture,
            $"Of pairs held out of training, {accuracy * 100:0}% were translated right.");
        if (accuracy < Hopeless)
        {
            invocation.Warn($"{verdict} Check that the pairs are related by spelling, "
                + "and that the second column is in the lexicon's language.");
        }
        else
        {
            invocation.Note(verdict);
        }
    }
}
