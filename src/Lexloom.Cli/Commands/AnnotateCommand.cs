using System.CommandLine;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Cli.Commands;

internal sealed class AnnotateCommand : ToolCommand
{
    private readonly Argument<string[]> paths = InputOptions.Paths("Plain text, or CoNLL-U whose words are kept.");
    private readonly LanguageOptions languages = new();
    private readonly InputOptions inputs = new();
    private readonly OutputOptions outputs = new("conllu");

    public AnnotateCommand()
        : base("annotate", "Split text into sentences and words, and give each word its lemma and part of speech.",
            "lexloom annotate manual.txt --language fr -o manual.conllu") =>
        Declare([paths, .. languages.Symbols, .. outputs.Symbols, .. inputs.Symbols]);

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var files = inputs.Expand(invocation, invocation.Value(paths)!);
        var split = files.Where(ConlluReader.Recognizes).SelectMany(file => ConlluReader.Read(file)).ToList();
        var paragraphs = files.Where(file => !ConlluReader.Recognizes(file))
            .SelectMany(file => file.ReadLines().Select(line => line.Text)).ToList();
        var language = languages.Choose(invocation, paragraphs.Concat(split.Select(sentence => AnnotatedWord.Join(sentence.Words))));
        var sentences = invocation.Track(job =>
            Annotator.Annotate(split, language, job).Concat(Annotator.Annotate(paragraphs, language, job)));
        output.Write(stream => ConlluWriter.Write(sentences, stream));
        return ExitCode.Done;
    }
}
