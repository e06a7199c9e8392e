using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;
using Lexloom.Languages.Training;
using Lexloom.Storage;

namespace Lexloom.Cli.Commands;

internal sealed class TrainCommand : ToolCommand
{
    private readonly Argument<string[]> treebanks =
        new("TREEBANK") { Description = "CoNLL-U files with lemmas and UPOS tags.", Arity = ArgumentArity.OneOrMore };

    private readonly Option<string> language = new("--language")
    {
        Description = "The language of the treebank, such as sv.",
        HelpName = "LANG",
        Required = true,
    };

    private readonly Option<string> inflections = InputOptions.FileOption("--inflections",
        "More words: a form, its lemma and its UPOS tag on each line, between tabs.");

    private readonly Option<string> frequencies =
        InputOptions.FileOption("--frequencies", "General-language counts: a form, a tab and a number on each line.");

    private readonly Option<string> examples = InputOptions.FileOption("--examples",
        "More CoNLL-U to learn tags from, which does not count as general language.");

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the model to this file. [default: LANG.model]",
        HelpName = NamedFiles.File,
    };

    private readonly InputOptions inputs = new();

    public TrainCommand()
        : base("train",
            "lexloom train sv_talbanken-ud-train.conllu --language sv -o sv.model")
    {
        Declare(treebanks, language, output, inflections, frequencies, examples);
        Declare(Headings.Reading, inputs.Symbols);
    }

    public override int Run(Invocation invocation)
    {
        var taught = Language.Of(LanguagePairOptions.Parse(invocation.Value(language)!));
        var path = invocation.Value(output) ?? $"{taught.Code}.model";
        invocation.Files.EnsureWritable(output, path);
        var data = Read(invocation);
        var model = invocation.Track(job => ModelTrainer.Train(data, taught, job));
        AtomicFile.Write(path, model.Write);
        invocation.Note($"Trained on {Wording.Count(data.Treebank.Sum(sentence => sentence.Words.Count), "word")}. "
            + $"Wrote {path}, for the --model of annotate and terms.");
        return ExitCode.Done;
    }

    private List<AnnotatedSentence> ReadTreebank(Invocation invocation)
    {
        var paths = invocation.Value(treebanks)!;
        var files = InputOptions.Expand(invocation, paths, inputs.Settings(invocation))
            .FindAll(file => !file.WasFound || ConlluReader.Recognizes(file));
        return files.Count > 0
            ? [.. files.SelectMany(file => ConlluReader.Read(file, needsTags: true))]
            : throw new InputException(new(paths[0]), "There is no CoNLL-U file here.",
                "Give a treebank's .conllu files.");
    }

    private TrainingData Read(Invocation invocation) => new(ReadTreebank(invocation))
    {
        Examples = invocation.Value(examples) is { } tagged
            ? ConlluReader.Read(inputs.Open(invocation, tagged), needsTags: true)
            : [],
        Dictionary = invocation.Value(inflections) is { } listed
            ? InflectionList.Read(inputs.Open(invocation, listed))
            : [],
        Frequencies = invocation.Value(frequencies) is { } counted ? ReadCounts(inputs.Open(invocation, counted)) : [],
    };

    private static List<(string, double)> ReadCounts(InputFile file)
    {
        var counted = FrequencyList.Read(file).FindAll(word => word.Count > 0);
        return counted.Count > 0
            ? counted
            : throw new InputException(new(file.Name), "No word has a count.",
                "Follow each word with a tab and a number.");
    }
}
