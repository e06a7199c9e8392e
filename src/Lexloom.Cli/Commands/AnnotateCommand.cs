using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Formats;
using Lexloom.Languages;

namespace Lexloom.Cli.Commands;

internal sealed class AnnotateCommand : ToolCommand
{
    private readonly Argument<string[]> paths = TextInput.Paths();
    private readonly LanguageOptions languages = new();
    private readonly InputOptions inputs = new();
    private readonly OutputOptions outputs = new("conllu");

    public AnnotateCommand()
        : base("annotate",
            "lexloom annotate manual.txt --language fr -o manual.conllu",
            "lexloom annotate test.conllu --model sv.model")
    {
        Declare([paths, .. languages.Symbols, .. outputs.Symbols]);
        Declare(Headings.Reading, inputs.Symbols);
    }

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var text = TextInput.Read(invocation, inputs, invocation.Value(paths)!, languages.Named(invocation));
        var language = languages.Choose(invocation, text.Paragraphs);
        if (language.Model is null)
        {
            invocation.Warn($"There is no model for {LanguageCode.NameOf(language.Code)}, so words get no part of "
                + "speech, and a stem for a lemma. To make one, see 'lexloom train --help'.");
        }

        var sentences = invocation.Track(job => text.Annotate(language, job));
        output.Write(stream => ConlluWriter.Write(sentences, stream));
        output.Conclude();
        return ExitCode.Done;
    }
}
