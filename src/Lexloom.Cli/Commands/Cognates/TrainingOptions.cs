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

    private readonly GlossaryInput train =
        new("--train", "Learn from these pairs of words: any glossary. [default: learn from the terms alone]");

    private readonly Option<SpellingMethod> method =
        ChoiceOption.Of("--method", "How spellings are learned", SpellingMethod.Context);

    private readonly Option<int> maxDistance = NumberOption.AtLeast(0, "--max-distance", "N",
        "Leave out pairs that are more than N edits apart. [default: 2 for unigram, bigram and trigram]");

    private readonly SpellingModelOption saved = new("Do not train, but use this model, which --save-model made.");

    // The paper calls its methods models.
    public TrainingOptions() => method.Aliases.Add("--model");

    public Option Pairs => train.Option;

    public Option Saved => saved.Option;

    public IEnumerable<Symbol> Methods => [method, maxDistance];

    /// <summary>Checks that the options agree.</summary>
    public SpellingOptions Options(Invocation invocation) =>
        invocation.IsGiven(Saved) && new[] { Pairs, method, maxDistance }.Any(invocation.IsGiven)
            ? throw new UsageException(
                "--spelling-model is trained already. Leave it out, or else --train, --method and --max-distance.")
            : new()
            {
                Method = invocation.Given(method) ?? SpellingMethod.Context,
                MaxDistance = invocation.Given(maxDistance),
            };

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
            + (leftOut > 0 ? $" Left out as repeated, too long or too far apart: {leftOut:N0}." : ""));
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
                + "Give some pairs with --train, or more terms, or --method levenshtein.");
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
                "Raise --max-distance, or leave it and --method out.")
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
