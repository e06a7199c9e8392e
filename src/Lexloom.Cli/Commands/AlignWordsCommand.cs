using System.CommandLine;
using Lexloom.Alignment.Kraif;
using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Storage;

namespace Lexloom.Cli.Commands;

internal sealed class AlignWordsCommand : ToolCommand
{
    private const int PairsInTable = 20;

    private readonly BitextInput input = new();
    private readonly MethodOptions methods = new();
    private readonly OutputOptions outputs = new("links", "tsv", "words", OutputOptions.Table);

    private readonly Option<bool> tokenized = new("--tokenized")
    {
        Description = "The text is tokenised already: split it at spaces only.",
    };

    private readonly Option<double> threshold = NumberOption.Between(0.01, 1, "--threshold", "P",
        "Keep links whose probability is above P. [default: 0.5]");

    private readonly Option<string> saveModel =
        InputOptions.FileOption("--save-model", "Also save what was learned, to align other text with.");

    private readonly Option<string> model = InputOptions.FileOption("--model",
        "Align with this saved model, and do not train.");

    public AlignWordsCommand()
        : base("words", "Link the words of each segment to those of its translation.",
            "lexloom align words corpus.tsv --tokenized -o corpus.links",
            "lexloom align words memory.tmx --save-model memory.aligner --format words",
            "lexloom align words new.tsv --model memory.aligner --format tsv") =>
        Declare([.. input.Symbols, tokenized, threshold, saveModel, model, .. methods.Symbols, .. outputs.Symbols]);

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var align = ChooseAligner(invocation);
        var reading = input.ReadEveryLine(invocation);
        var bitext = reading.Only();
        var text = invocation.Track(job => align(bitext, job));
        Write(text, output, invocation);
        reading.Summarize(invocation);
        return ExitCode.Done;
    }

    private Func<Bitext, Job, AlignedText> ChooseAligner(Invocation invocation)
    {
        var (savePath, loadPath) = (invocation.Value(saveModel), invocation.Value(model));
        var isTokenized = invocation.Value(tokenized);
        var least = (float?)invocation.Given(threshold) ?? WordAligner.DefaultThreshold;
        if (methods.Read(invocation) is { } kraif)
        {
            return (savePath ?? loadPath) is null && invocation.Given(threshold) is null
                ? (bitext, job) => KraifAligner.Align(bitext.WithLanguages(), isTokenized, kraif, job)
                : throw new UsageException("Kraif's method has no model and no probabilities. Leave out --model, "
                    + "--save-model and --threshold.");
        }

        if (loadPath is not null)
        {
            var loaded = savePath is null ? AlignerFile.Read(loadPath)
                : throw new UsageException("Give --model or --save-model, not both.");
            var aligner = isTokenized ? new(loaded.Splitting with { IsTokenized = true }, loaded.Model) : loaded;
            return (bitext, job) => aligner.Align(SameLanguages(bitext, aligner.Splitting, loadPath).Pairs, least, job);
        }

        if (savePath is not null)
        {
            AtomicFile.EnsureWritable(savePath);
        }

        return (bitext, job) =>
        {
            var (aligner, text) = WordAligner.TrainAndAlign(bitext, isTokenized, least, job);
            if (savePath is not null)
            {
                AtomicFile.Write(savePath, aligner.Save);
            }

            return text;
        };
    }

    private static Bitext SameLanguages(Bitext bitext, WordSplitting trained, string path)
    {
        return Differ(bitext.SourceLanguage, trained.SourceLanguage)
            || Differ(bitext.TargetLanguage, trained.TargetLanguage)
            ? throw new InputException(new(path),
                $"The model aligns {trained.SourceLanguage} with {trained.TargetLanguage}, "
                + $"and the text is {bitext.SourceLanguage} with {bitext.TargetLanguage}.",
                "Give --source and --target as in training, or another model.")
            : bitext;

        static bool Differ(string one, string other) => one != Bitext.UnknownLanguage && other != Bitext.UnknownLanguage
            && Languages.Language.Of(one).Code != Languages.Language.Of(other).Code;
    }

    private static void Write(AlignedText text, Output output, Invocation invocation)
    {
        switch (output.Format)
        {
            case "links":
                output.Write(stream => LinkWriter.WriteLinks(text, stream));
                break;
            case "tsv":
                output.WriteRows(LinkWriter.PairHeader, LinkWriter.PairRows(text));
                break;
            case "words":
                output.WriteRows(LinkWriter.WordHeader, LinkWriter.WordRows(text));
                break;
            default:
                output.WriteRows(["Pair", "Score", "Linked words"],
                    Enumerable.Range(0, Math.Min(text.PairCount, PairsInTable)).Select(pair => Row(pair, text[pair])));
                if (text.PairCount > PairsInTable)
                {
                    invocation.Note(
                        $"These are the first {PairsInTable} pairs. For all of them, give -o FILE or --format links.");
                }

                break;
        }
    }

    private static string[] Row(int index, WordAlignment pair)
    {
        var words = pair.Links.Select(link => $"{pair.SourceWords[link.Source]}={pair.TargetWords[link.Target]}");
        return [TsvWriter.Cell(index + 1), TsvWriter.Cell(pair.Score), string.Join("  ", words)];
    }
}
