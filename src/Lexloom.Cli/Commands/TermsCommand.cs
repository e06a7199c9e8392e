using System.CommandLine;
using Lexloom.Formats;
using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Cli.Commands;

internal sealed class TermsCommand : ToolCommand
{
    private const int VariantsInTable = 3;

    private readonly Argument<string[]> paths = TextInput.Paths();
    private readonly LanguageOptions languages = new();
    private readonly InputOptions inputs = new();
    private readonly OutputOptions outputs = new("tsv", OutputOptions.Table);

    private readonly Option<int> top = NumberOption.AtLeast(1, "--top", "N",
        "List the best N terms, doubtful ones included. [default: the good ones, 1000 at most]");

    private readonly Option<int> minCount =
        NumberOption.AtLeast(1, "--min-count", "N", "Leave out terms that occur fewer than N times. [default: 1]");

    private readonly Option<bool> forms = new("--forms") { Description = "List each form that occurs on its own row." };

    private readonly Option<string[]> reference = new("--reference")
    {
        Description = "General text of the same language, to compare with in place of the built-in word frequencies.",
        HelpName = "INPUT",
    };

    private readonly Option<string> stopList =
        InputOptions.FileOption("--stop-list", "Words or phrases, one a line, that no term may contain.");

    private readonly Option<string> known =
        InputOptions.FileOption("--known", "Terms to leave out with their variants, one a line.");

    public TermsCommand()
        : base("terms", "List the terms of texts in one language, best first, each with its variants.",
            "lexloom terms manuals/ --language en -o terms.tsv",
            "lexloom terms report.pdf --top 200 --known glossary-terms.txt") =>
        Declare([paths, .. languages.Symbols, top, minCount, forms, reference, stopList, known, .. outputs.Symbols,
            .. inputs.Symbols]);

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var options = new TermOptions
        {
            StopWords = inputs.ReadTerms(invocation, stopList) ?? [],
            KnownTerms = inputs.ReadTerms(invocation, known) ?? [],
            MinCount = invocation.Given(minCount) ?? 1,
        };
        var text = TextInput.Read(invocation, inputs, invocation.Value(paths)!, languages.Named(invocation));
        var language = languages.Choose(invocation, text.Paragraphs);
        var general = invocation.Value(reference) is [_, ..] named
            ? TextInput.Read(invocation, inputs, named, language.Code)
            : null;
        var terms = invocation.Track(job =>
        {
            var (corpus, documentStarts) = text.Tag(language, job);
            return TermFinder.Find(corpus, options with
            {
                Top = invocation.Given(top) ?? options.Top,
                DocumentStarts = documentStarts,
                Reference = general?.Tag(language, job).Corpus,
            }, job);
        });
        if (invocation.Given(top) is null && terms.RemoveAll(term => !term.IsGood) > 0)
        {
            invocation.Note($"Good terms found: {terms.Count}. To list doubtful ones too, give --top.");
        }

        Write(terms, output, invocation.Value(forms));
        return ExitCode.Done;
    }

    private static void Write(List<FoundTerm> terms, Output output, bool eachForm)
    {
        if (eachForm)
        {
            output.WriteRows(["term", "score", "frequency", "main term", "kind"], terms.SelectMany(FormRows));
            return;
        }

        var mostVariants = output.Format == OutputOptions.Table ? VariantsInTable : int.MaxValue;
        output.WriteRows(["term", "score", "frequency", "part of speech", "variants", "opposites"],
            terms.Select(term => new[]
        {
            term.Text,
            TsvWriter.Cell(term.Score),
            TsvWriter.Cell(term.Frequency),
            term.PartOfSpeech == PartOfSpeech.Unknown ? "" : term.PartOfSpeech.Name(),
            string.Join("; ", term.Variants.Take(mostVariants)
                .Select(variant => $"{variant.Text} ({KindName(variant.Kind)}, {TsvWriter.Cell(variant.Count)})")),
            string.Join("; ", term.Opposites),
        }));
    }

    // An insertion or a coordination holds words of something else, and so is no form of the term.
    private static IEnumerable<string[]> FormRows(FoundTerm term) => term.Variants
        .Where(variant => variant.Kind is not (VariantKind.Insertion or VariantKind.Coordination))
        .Select(variant => (variant.Text, variant.Count, Kind: KindName(variant.Kind)))
        .Prepend((term.Text, term.Forms.Count, Kind: ""))
        .Select(form => new[] { form.Text, TsvWriter.Cell(term.Score), TsvWriter.Cell(form.Count), term.Text,
            form.Kind });

    private static string KindName(VariantKind kind) =>
        kind == VariantKind.FunctionWord ? "function word" : kind.ToString().ToLowerInvariant();
}
