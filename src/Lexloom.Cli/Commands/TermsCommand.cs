using System.CommandLine;
using Lexloom.Cli.Usage;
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
    private readonly OutputOptions outputs = OutputOptions.ForRows();

    private readonly Option<int> top = NumberOption.AtLeast(1, "--top", "N",
        "List at most N terms, doubtful ones too. [default: the good ones, up to 1000]");

    private readonly Option<int> minCount =
        NumberOption.AtLeast(1, "--min-count", "N", "Leave out terms that occur fewer than N times. [default: 1]");

    private readonly Option<bool> forms = new("--forms") { Description = "List each form that occurs on its own row." };

    private readonly Option<string[]> reference = new("--reference")
    {
        Description = "General text to compare with. May be given several times. [default: built-in frequencies]",
        HelpName = NamedFiles.Input,
    };

    private readonly Option<string> stopList =
        InputOptions.FileOption("--stop-list", "Leave out terms that hold a word or phrase of this file, one a line.");

    private readonly GlossaryInput known =
        new("--glossary", "Leave out the terms of this glossary or plain list, with their variants.");

    public TermsCommand()
        : base("terms",
            "lexloom terms reports/ --language en -o terms.xlsx",
            "lexloom terms report.pdf --top 200 --glossary glossary.tbx")
    {
        Declare([paths, .. languages.Symbols, .. outputs.Symbols, top, minCount, forms, known.Option, stopList,
            reference]);
        Declare(Headings.Reading, inputs.Symbols);
    }

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var options = new TermOptions
        {
            StopWords = inputs.ReadTerms(invocation, stopList) ?? [],
            MinCount = invocation.Given(minCount) ?? 1,
        };
        var text = TextInput.Read(invocation, inputs, invocation.Value(paths)!, languages.Named(invocation));
        var language = languages.Choose(invocation, text.Paragraphs);
        options = options with { KnownTerms = known.ReadTerms(invocation, inputs, language.Code) ?? [] };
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
        var hasDoubtful = invocation.Given(top) is null && terms.RemoveAll(term => !term.IsGood) > 0;
        Write(output.Fit(terms, "term", invocation.Given(top) ?? Output.ShortItems), output, invocation.Value(forms));
        invocation.Note(hasDoubtful ? ["Doubtful terms are left out. To list them too, give --top."] : []);
        output.Conclude($"Found {Wording.Count(terms.Count, "term")}.");
        return ExitCode.Done;
    }

    private static void Write(IEnumerable<FoundTerm> terms, Output output, bool eachForm)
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
