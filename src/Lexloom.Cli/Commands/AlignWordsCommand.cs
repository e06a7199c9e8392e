using System.CommandLine;
using Lexloom.Alignment.Kraif;
using Lexloom.Alignment.Words;
using Lexloom.Alignment.Words.Large;
using Lexloom.Cli.Slurm;
using Lexloom.Cli.Usage;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Steps;
using Lexloom.Storage;

namespace Lexloom.Cli.Commands;

internal sealed class AlignWordsCommand : ToolCommand
{
    private readonly BitextInput input = new(takesSeveral: false);
    private readonly MethodOptions methods = new();
    private readonly SlurmOptions slurm = new();
    private readonly OutputOptions outputs = new("links", "tsv", "words", OutputOptions.Table);

    private readonly Option<bool> tokenized = new("--tokenized")
    {
        Description = "Split the text at spaces only: it is tokenised already.",
    };

    private readonly Option<double> threshold = NumberOption.Between(0.01, 1, "--min-confidence", "P",
        "Leave out links that are less likely than P. [default: 0.5]");

    private readonly Option<string> saveModel =
        InputOptions.FileOption("--save-model", "Save what was learned to this file, for --model.");

    private readonly Option<string> model =
        InputOptions.FileOption("--model", "Do not train, but use this model, which --save-model made.");

    public AlignWordsCommand()
        : base("words",
            "lexloom align words corpus.tsv --tokenized -o corpus.links",
            "lexloom align words memory.tmx --save-model memory.aligner --format words",
            "lexloom align words new.tsv --model memory.aligner --format tsv",
            "lexloom align words corpus.tsv.gz --slurm --shards 32 --work work -o corpus.links")
    {
        Memory = MemoryOption.Create();
        Declare([.. input.Symbols, .. outputs.Symbols, tokenized, threshold]);
        Declare(Headings.Models, saveModel, model);
        Declare(Headings.Reading, input.Details);
        Declare(Headings.Research, methods.Symbols);
        Declare(Headings.Slurm, slurm.Symbols);
    }

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var kraif = methods.Read(invocation);
        var cluster = slurm.Read(invocation, isKraif: kraif is not null);
        var loaded = OpenModels(invocation, isKraif: kraif is not null);
        var source = input.OpenEveryLine(invocation);
        using var scratch = WorkFolder.Temporary();
        var blocks = kraif is null
            ? Align(invocation, source, loaded, cluster, scratch)
            : [invocation.Track(job =>
            {
                using var pairs = Open(source, job);
                return KraifAligner.Align(pairs.Hold()[0].WithLanguages(), invocation.Value(tokenized), kraif, job);
            })];
        if (blocks is not null)
        {
            Write(blocks, output, invocation);
            invocation.Note(source.Summary());
            output.Conclude();
        }

        return ExitCode.Done;
    }

    private static PairStream Open(IPairSource source, Job job) => source.Stream(job) is var pairs
        && pairs.TargetLanguages is [_] ? pairs : throw Reading.SeveralTargets(pairs.TargetLanguages);

    /// <summary>Reads the model to align with, if there is one, and checks that a new one can be saved.</summary>
    private WordAligner? OpenModels(Invocation invocation, bool isKraif)
    {
        var (savePath, loadPath) = (invocation.Value(saveModel), invocation.Value(model));
        if (isKraif && ((savePath ?? loadPath) is not null || invocation.IsGiven(threshold)))
        {
            throw new UsageException("Kraif's method has no model and no probabilities. Leave out --model, "
                + "--save-model and --min-confidence.");
        }

        if (savePath is not null)
        {
            invocation.Files.EnsureWritable(saveModel,
                loadPath is null ? savePath : throw new UsageException("Give --model or --save-model, not both."));
        }

        return loadPath is null ? null : WordAligner.Load(loadPath);
    }

    /// <returns>Null after a dry run.</returns>
    private IEnumerable<AlignedText>? Align(Invocation invocation, IPairSource source, WordAligner? loaded,
        SlurmRun? cluster, WorkFolder scratch)
    {
        var result = cluster is null
            ? invocation.Track(job =>
            {
                using var pairs = Open(source, job);
                return Request(invocation, pairs, loaded).Run(pairs, scratch, job);
            })
            : cluster.Run(ShardCommand.Alignment, parts => new LargeAlignment(parts).Result, (put, job) =>
            {
                using var pairs = Open(source, job);
                LargeAlignment.Prepare(pairs, Request(invocation, pairs, loaded), put);
            });
        if (result is not null && invocation.Value(saveModel) is { } path)
        {
            AtomicFile.Write(path, result.ReadAligner().Save);
            invocation.Note($"Saved the model to {path}.");
        }

        return result?.Blocks;
    }

    private AlignmentRequest Request(Invocation invocation, PairStream pairs, WordAligner? loaded)
    {
        var text = new WordSplitting(pairs.SourceLanguage, pairs.TargetLanguages[0], invocation.Value(tokenized));
        var trained = loaded?.Splitting ?? text;
        if (Differ(text.SourceLanguage, trained.SourceLanguage) || Differ(text.TargetLanguage, trained.TargetLanguage))
        {
            throw new InputException(new(invocation.Value(model)!),
                $"The model aligns {trained.SourceLanguage} with {trained.TargetLanguage}, "
                + $"and the text is {text.SourceLanguage} with {text.TargetLanguage}.",
                "Give --source and --target as in training, or another model.");
        }

        return new(trained with { IsTokenized = trained.IsTokenized || text.IsTokenized }, loaded?.Model,
            (float?)invocation.Given(threshold) ?? WordAligner.DefaultThreshold);

        static bool Differ(string one, string other) => one != Bitext.UnknownLanguage && other != Bitext.UnknownLanguage
            && Languages.Language.Of(one).Code != Languages.Language.Of(other).Code;
    }

    private static void Write(IEnumerable<AlignedText> blocks, Output output, Invocation invocation)
    {
        blocks = blocks.Select(block =>
        {
            invocation.CancellationToken.ThrowIfCancellationRequested();
            return block;
        });
        var pairs = blocks.SelectMany(block => block.Pairs);
        switch (output.Format)
        {
            case "links":
                output.Write(stream => LinkWriter.WriteLinks(blocks, stream));
                break;
            case "tsv":
                output.WriteRows(LinkWriter.PairHeader, LinkWriter.PairRows(pairs));
                break;
            case "words":
                output.WriteRows(LinkWriter.WordHeader, LinkWriter.WordRows(pairs));
                break;
            default:
                output.WriteRows(["pair", "score", "linked words"],
                    output.Fit(pairs, "pair", Output.LongItems).Select(Row));
                break;
        }
    }

    private static string[] Row(WordAlignment pair, int index)
    {
        var words = pair.Links.Select(link => $"{pair.SourceWords[link.Source]}={pair.TargetWords[link.Target]}");
        return [TsvWriter.Cell(index + 1), TsvWriter.Cell(pair.Score), string.Join("  ", words)];
    }
}
