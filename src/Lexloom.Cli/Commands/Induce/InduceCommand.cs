using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Comparable;
using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Cli.Commands.Induce;

internal sealed class InduceCommand : ToolCommand
{
    private readonly Argument<string> sourceTexts =
        new("SOURCE_TEXTS") { Description = "A file or folder of documents or CoNLL-U in the source language." };
    private readonly Argument<string> targetTexts =
        new("TARGET_TEXTS") { Description = "The same in the target language: of the same field, not translations." };
    private readonly GlossaryInput dictionary =
        new("--dictionary", "Known translations: any glossary, or a FreeDict .index file. [default: look-alikes]");
    private readonly LanguagePairOptions languages = new(takesSeveral: false);
    private readonly PaperOptions papers = new();
    private readonly Option<string> generalSource =
        InputOptions.FileOption("--source-reference", "General text in the source language, for --smoothing.");
    private readonly Option<string> generalTarget =
        InputOptions.FileOption("--target-reference", "The same in the target language.");
    private readonly InputOptions inputs = new();
    private readonly GlossaryRequest request;

    public InduceCommand()
        : base("induce",
            "lexloom induce wind/en wind/fr --dictionary seed.tsv -o glossary.xlsx",
            "lexloom induce wind/en wind/fr --dictionary seed.tsv --terms terms.txt --candidates 10",
            "lexloom induce wind/en wind/fr --dictionary seed.tsv --explain \"blade tip\"")
    {
        request = new(inputs, "the best", "0.5 for a term's best, or 0.25 if asked for");
        Declare([sourceTexts, targetTexts, dictionary.Option, .. languages.Symbols, .. request.Outputs.Symbols,
            .. request.Symbols]);
        Declare(Headings.Reading, inputs.Symbols);
        Declare(Headings.Research, [.. papers.Symbols, generalSource, generalTarget]);
    }

    public override int Run(Invocation invocation)
    {
        var output = request.Outputs.Open(invocation);
        var options = request.Read(invocation, new InductionOptions { Papers = papers.Read(invocation) });
        CheckMethod(options, invocation);
        var (source, target) = ReadTexts(invocation);
        var entries = dictionary.ReadPairs(invocation, inputs, source.Language, target.Language);
        if (invocation.Value(generalSource) is { } one && invocation.Value(generalTarget) is { } other)
        {
            options = options with
            {
                General = (ReadText(invocation, one, source.Language), ReadText(invocation, other, target.Language)),
            };
        }

        var induction = invocation.Track(job => GlossaryInducer.Run(source, target, entries ?? [], options, job));
        request.Write(invocation, output, induction.Glossary,
            console => InductionReport.Explain(induction, console),
            [Unpaired(induction)]);
        InductionReport.Inputs(induction, entries is not null, invocation);
        output.Conclude(InductionReport.Outcome(induction));
        return ExitCode.Done;
    }

    /// <summary>The sentences for a project's concordance: each stands alone, since none has a translation.</summary>
    private static Bitext Unpaired(Induction induction)
    {
        var (source, target) = (induction.Source.Text, induction.Target.Text);
        return new(source.Sentences.Kept.Select(one => new SegmentPair(one.Text, "") { Place = one.Place })
            .Concat(target.Sentences.Kept.Select(one => new SegmentPair("", one.Text) { Place = one.Place })),
            source.Language, target.Language);
    }

    private void CheckMethod(InductionOptions options, Invocation invocation)
    {
        if (options.Papers is not null
            && (invocation.Value(dictionary.Option) is null || options.SpellingModel is not null))
        {
            throw new UsageException("The papers' methods need a --dictionary, and use no --spelling-model.");
        }

        var predicts = options.Papers?.Any(setting => setting.NeedsGeneralText) == true;
        if (predicts != (invocation.Value(generalSource) is not null)
            || predicts != (invocation.Value(generalTarget) is not null))
        {
            throw new UsageException("--source-reference and --target-reference go together with "
                + "--smoothing mean-increase, regression, mean or max. Give all three, or none.");
        }
    }

    private (ComparableText Source, ComparableText Target) ReadTexts(Invocation invocation)
    {
        var named = languages.Read(invocation);
        var source = ReadText(invocation, invocation.Value(sourceTexts)!, named.SourceLanguage);
        var target = ReadText(invocation, invocation.Value(targetTexts)!,
            named.TargetLanguages is [var code] ? code : null);
        if (source.Language == target.Language && source.Language != LanguageCode.Unknown)
        {
            throw new UsageException($"Both texts seem to be in {LanguageCode.NameOf(source.Language)}. "
                + "Check the two paths, or give --source and --target.");
        }

        if (named.SourceLanguage is null || named.TargetLanguages is [])
        {
            LanguageNote.Pair(invocation, source.Language, target.Language, isDetected: true);
        }

        return (source, target);
    }

    private ComparableText ReadText(Invocation invocation, string path, string? named)
    {
        var text = TextInput.Read(invocation, inputs, [path], named);
        var language = named ?? LanguageDetector.Detect(text.Paragraphs.ToList()) ?? throw new InputException(new(path),
            "The language of the text could not be told.", "Name the languages, as in --source en --target fr.");
        return new(language, text.Sentences(language).ToList());
    }
}
