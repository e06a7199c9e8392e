using System.CommandLine;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Documents.Pairing;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli;

/// <summary>INPUT... and the options of every command that reads translated pairs.</summary>
/// <param name="takesSeveral">Whether the command can have several target languages.</param>
internal sealed class BitextInput(bool takesSeveral = true)
{
    private readonly Argument<string[]> paths = new("INPUT")
    {
        Description = "Translated files (TMX, XLIFF, PO, resx, TSV and more), a document and its translation, "
            + "folders that hold them, or - for a pipe.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> sourceText =
        InputOptions.FileOption("--source-text", "In place of INPUT: a text with one segment on each line.");

    private readonly Option<string> targetText =
        InputOptions.FileOption("--target-text", "Its translation, line for line.");

    private readonly Option<bool> confirmed = new("--confirmed")
    {
        Description = "Leave out pairs that XLIFF marks as drafts or as waiting for review.",
    };

    private readonly TableOptions table = new();

    /// <summary>Also opens the command's other files, such as that of <c>--terms</c>.</summary>
    public InputOptions Files { get; } = new();

    public LanguagePairOptions Languages { get; } = new(takesSeveral);

    /// <summary>What the help says of INPUT, for a command that takes more than translations.</summary>
    public string Description { init => paths.Description = value; }

    /// <summary>Whether code in a document's sentences gets backticks, which keep it out of terms.</summary>
    public bool QuotesCode { get; init; } = true;

    /// <summary>Whether the plural forms that the source language lacks are read too.</summary>
    public bool AllPluralForms { get; init; }

    public IEnumerable<Symbol> Symbols => [paths, .. Languages.Symbols];

    /// <summary>The options that most input does not need.</summary>
    public IEnumerable<Symbol> Details => [sourceText, targetText, confirmed, .. Files.Symbols, .. table.Symbols];

    /// <summary>The paths that the user gave, the source text first if there are two texts.</summary>
    public string[] Named(Invocation invocation)
    {
        string?[] texts = [invocation.Value(sourceText), invocation.Value(targetText)];
        return [.. invocation.Value(paths) ?? [], .. texts.OfType<string>()];
    }

    /// <summary>Every usable pair, as a bitext for each target language.</summary>
    public Reading Read(Invocation invocation) => Reading.Of(Open(invocation), invocation);

    /// <summary>Finds the files and their languages, to read the pairs one at a time.</summary>
    /// <param name="mayBeTermList">Whether text with no columns is a list of terms, rather than a mistake.</param>
    public PairReader Open(Invocation invocation, bool mayBeTermList = false)
    {
        var options = Options(invocation);
        return Open(invocation, options, Expand(invocation, options, mayBeTermList));
    }

    /// <summary>
    /// As <see cref="Open(Invocation, bool)"/>, but plain text gives a pair for every line, even a blank or a header.
    /// </summary>
    public IPairSource OpenEveryLine(Invocation invocation)
    {
        var options = Options(invocation);
        var files = Expand(invocation, options);
        if (invocation.Value(sourceText) is null && files.Exists(DocumentSources.IsFormatted))
        {
            return Open(invocation, options, files);
        }

        var delimiters = files.ConvertAll(ParallelLines.DelimiterOf);
        var isTwoTexts = invocation.Value(sourceText) is not null
            || (delimiters is [null, null] && files.TrueForAll(IsPlainText));
        if (!isTwoTexts && (delimiters.Contains(null) || table.IsGiven(invocation)))
        {
            return Open(invocation, options, files);
        }

        var pairs = isTwoTexts ? ParallelLines.Read(files[0], files[1])
            : files.Zip(delimiters).SelectMany(one => ParallelLines.Read(one.First, one.Second!));
        return new EveryLineReader(files, pairs, options.SourceLanguage ?? Bitext.UnknownLanguage,
            OneTarget(options) ?? Bitext.UnknownLanguage);

        static bool IsPlainText(InputFile file) => file is { WasFound: false, Extension: not (".csv" or ".xlsx") }
            && ParallelLines.IsPlain(file);
    }

    private static string? OneTarget(ReadOptions options) => options.TargetLanguages switch
    {
        [] => null,
        [var only] => only,
        _ => throw new UsageException("Line-parallel text has one target language. Give --target just that one."),
    };

    private ReadOptions Options(Invocation invocation) => Languages.Read(invocation) with
    {
        ConfirmedOnly = invocation.Value(confirmed),
        AllPluralForms = AllPluralForms,
        QuotesCode = QuotesCode,
    };

    private List<InputFile> Expand(Invocation invocation, ReadOptions options, bool mayBeTermList = false)
    {
        var settings = Files.Settings(invocation, [options.SourceLanguage, .. options.TargetLanguages]);
        settings = table.Apply(invocation, settings with { MayBeTermList = mayBeTermList });
        return (invocation.Value(paths) ?? [], invocation.Value(sourceText), invocation.Value(targetText)) switch
        {
            ([_, ..] and var named, null, null) => InputOptions.Expand(invocation, named, settings),
            ([], { } source, { } target) => [InputFiles.One(source, settings), InputFiles.One(target, settings)],
            ([], null, null) =>
                throw new UsageException("Give INPUT, a file or folder to read; or --source-text and --target-text."),
            _ => throw new UsageException("Give either INPUT, or both --source-text and --target-text."),
        };
    }

    private PairReader Open(Invocation invocation, ReadOptions options, List<InputFile> files)
    {
        if (invocation.Value(sourceText) is null)
        {
            var named = invocation.Value(paths)!;
            return DocumentSources.Among(files) is { Count: > 0 } documents
                ? invocation.Track(job => DocumentSources.Open(named, files, documents, options, job))
                : PairReader.Open(named, files, options);
        }

        var lines = ParallelLines.Open(files[0], files[1], options.SourceLanguage, OneTarget(options));
        return new(files[0].Name, [lines], options, new());
    }
}
