using System.CommandLine;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Spelling;
using Lexloom.Text;

namespace Lexloom.Cli.Commands.Cognates;

/// <summary><c>--lexicon</c> and <c>--corpus</c>: the words that answers come from.</summary>
internal sealed class LexiconInput
{
    private readonly Option<string> list =
        InputOptions.FileOption("--lexicon",
            "The words of the target language, one a line, each perhaps with its count.");

    private readonly Option<string[]> corpus = new("--corpus")
    {
        Description = "Files or folders of target text to take words from, in place of --lexicon or beside it.",
        HelpName = NamedFiles.Input,
        AllowMultipleArgumentsPerToken = true,
    };

    public IEnumerable<Symbol> Symbols => [list, corpus];

    public TargetLexicon Read(Invocation invocation, InputOptions inputs, string language)
    {
        var (path, texts) = (invocation.Value(list), invocation.Value(corpus) ?? []);
        if (path is null && texts.Length == 0)
        {
            throw new UsageException("The words of the target language are needed. Give --lexicon or --corpus.");
        }

        var words = path is null ? []
            : FrequencyList.Read(Formats.Inputs.InputFiles.One(path, inputs.Settings(invocation, language)));
        if (texts.Length > 0)
        {
            words.AddRange(
                Count(Corpus.Tokenize([.. TextInput.Read(invocation, inputs, texts, language).Paragraphs], language)));
        }

        var lexicon = new TargetLexicon(words);
        return lexicon.Count > 0 ? lexicon : throw new InputException(new(path ?? texts[0]),
            $"There is no word of {Letters.LongestWord} letters or fewer.",
            "Give --lexicon a list with one word on each line, or give running text to --corpus.");
    }

    private static IEnumerable<(string Word, double Count)> Count(Corpus text)
    {
        var counts = new double[text.Forms.Vocabulary.Count];
        for (var position = 0; position < text.Tokens.Length; position++)
        {
            counts[text.Forms.Ids[position]] += text.Tokens[position].Kind == TokenKind.Word ? 1 : 0;
        }

        return text.Forms.Vocabulary.Words.Zip(counts).Where(word => word.Second > 0);
    }
}
