using System.CommandLine;
using Lexloom.Comparable;
using Lexloom.Languages;

namespace Lexloom.Cli.Commands.Induce;

internal sealed class InduceCommand : ToolCommand
{
    private const int CandidatesExplained = 5;
    private const int TermsInTable = 100;

    private readonly Argument<string> sourceTexts =
        new("SOURCE_TEXTS") { Description = "A file or folder of documents or CoNLL-U in the source language." };
    private readonly Argument<string> targetTexts =
        new("TARGET_TEXTS") { Description = "The same in the target language: of the same field, not translations." };
    private readonly GlossaryInput dictionary =
        new("--dictionary", "Known translations: any glossary, or a FreeDict .index file. [default: look-alikes]");
    private readonly LanguagePairOptions languages = new();
    private readonly Option<string> terms =
        InputOptions.FileOption("--terms", "Translate just these terms, one a line.");
    private readonly Option<int> top = NumberOption.AtLeast(1, "--top", "N", "List at most N terms. [default: 1000]");
    private readonly Option<int> candidates = NumberOption.AtLeast(1, "--candidates", "K",
        "List up to K translations of each term, unlikely ones too. [default: the best]");
    private readonly Option<double> minConfidence = NumberOption.Between(0, 1, "--min-confidence", "P",
        "Leave out translations that are less likely than P. [default: 0.5, or 0.25 for a term asked for]");
    private readonly Option<string> explain = new("--explain")
    {
        Description = "Show why each candidate for this term ranks where it does.",
        HelpName = "TERM",
    };
    private readonly SpellingModelOption spelling = new();
    private readonly PaperOptions papers = new();
    private readonly Option<string> generalSource =
        InputOptions.FileOption("--general-source", "General source-language text, for the prediction models.");
    private readonly Option<string> generalTarget =
        InputOptions.FileOption("--general-target", "General target-language text, for the prediction models.");
    private readonly InputOptions inputs = new();
    private readonly GlossaryOutput outputs = new();

    public InduceCommand()
        : base("induce", "Make a glossary from texts of one field that are not translations of each other.",
            "lexloom induce wind/en wind/fr --dictionary /usr/share/dictd/freedict-eng-fra.index -o glossary.xlsx",
            "lexloom induce wind/en wind/fr --dictionary seed.tsv --terms terms.txt --candidates 10",
            "lexloom induce wind/en wind/fr --dictionary seed.tsv --explain \"blade tip\"") =>
        Declare(
        [
            sourceTexts, targetTexts, dictionary.Option, .. languages.Symbols, terms, top, candidates, minConfidence,
            explain, spelling.Option, .. papers.Symbols, generalSource, generalTarget, .. outputs.Symbols,
            .. inputs.Symbols,
        ]);

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var options = ReadOptions(invocation);
        var (source, target) = ReadTexts(invocation);
        var entries = dictionary.ReadPairs(invocation, inputs, source.Language, target.Language,
            GlossaryInducer.Likely);
        if (invocation.Value(generalSource) is { } one && invocation.Value(generalTarget) is { } other)
        {
            options = options with
            {
                General = (ReadText(invocation, one, source.Language), ReadText(invocation, other, target.Language)),
            };
        }

        var induction = invocation.Track(job => GlossaryInducer.Run(source, target, entries ?? [], options, job));
        var glossary = induction.Glossary;
        var isCut = output is { Format: OutputOptions.Table, Path: null } && options is { Top: null, Terms: null }
            && glossary.Entries.Count > TermsInTable;
        if (invocation.Value(explain) is not null
            && (output.Format == OutputOptions.Table || !outputs.IsGiven(invocation)))
        {
            output.Draw(console => InductionReport.Explain(induction, console));
        }
        else
        {
            GlossaryOutput.Write(output,
                isCut ? glossary with { Entries = [.. glossary.Entries.Take(TermsInTable)] } : glossary, invocation);
        }

        InductionReport.Inputs(induction, entries is not null, invocation);
        invocation.Note(isCut
            ? $"These are the first {TermsInTable} of {glossary.Entries.Count:N0} terms. "
                + "For all of them, give -o FILE or --top N."
            : InductionReport.Outcome(induction, output.Path));
        return ExitCode.Done;
    }

    private InductionOptions ReadOptions(Invocation invocation)
    {
        var options = new InductionOptions
        {
            Terms = inputs.ReadTerms(invocation, terms),
            Top = invocation.Given(top),
            Candidates = invocation.Given(candidates),
            MinConfidence = invocation.Given(minConfidence),
            SpellingModel = spelling.Read(invocation),
            Papers = papers.Read(invocation),
        };
        CheckMethod(options, invocation);
        return invocation.Value(explain)?.Trim() switch
        {
            null => options,
            "" => throw new UsageException("--explain needs a term."),
            _ when options.Terms is not null =>
                throw new UsageException("--explain is about one term. Leave out --terms."),
            var term => options with { Terms = [term], Candidates = options.Candidates ?? CandidatesExplained },
        };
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
            throw new UsageException("--general-source and --general-target go together with "
                + "--smoothing mean-increase, regression, mean or max. Give all three, or none.");
        }
    }

    private (ComparableText Source, ComparableText Target) ReadTexts(Invocation invocation)
    {
        var named = languages.Read(invocation);
        if (named.TargetLanguages.Count > 1)
        {
            throw new UsageException("The target texts are in one language. Give --target one code.");
        }

        var source = ReadText(invocation, invocation.Value(sourceTexts)!, named.SourceLanguage);
        var target = ReadText(invocation, invocation.Value(targetTexts)!,
            named.TargetLanguages is [var code] ? code : null);
        return source.Language != target.Language || source.Language == LanguageCode.Unknown
            ? (source, target)
            : throw new UsageException($"Both texts seem to be in {LanguageCode.NameOf(source.Language)}. "
                + "Check the two paths, or give --source and --target.");
    }

    private ComparableText ReadText(Invocation invocation, string path, string? named)
    {
        var text = TextInput.Read(invocation, inputs, [path], named);
        var language = named ?? LanguageDetector.Detect(text.Paragraphs.ToList()) ?? throw new InputException(new(path),
            "The language of the text could not be told.", "Name the languages, as in --source en --target fr.");
        return new(language, text.Sentences(language).ToList());
    }
}
