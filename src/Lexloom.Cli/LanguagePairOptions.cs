using System.CommandLine;
using Lexloom.Formats;
using Lexloom.Languages;

namespace Lexloom.Cli;

/// <summary><c>--source</c> and <c>--target</c>.</summary>
/// <param name="takesSeveral">Whether the command can have several target languages.</param>
internal sealed class LanguagePairOptions(bool takesSeveral = true)
{
    private readonly Option<string> source = new("--source")
    {
        Description = "The language to translate from, such as en or en-US. [default: detected]",
        HelpName = "LANG",
    };

    private readonly Option<string[]> target = new("--target")
    {
        Description = takesSeveral
            ? "The language to translate into, or several with commas. [default: all that the input has]"
            : "The language to translate into. [default: detected]",
        HelpName = "LANG",
    };

    public IEnumerable<Symbol> Symbols => [source, target];

    /// <summary>The usual spelling of a code or name that the user typed.</summary>
    public static string Parse(string text) => text == LanguageCode.Unknown ? text : LanguageCode.Parse(text)
        ?? throw new UsageException(
            $"'{text}' is not a language. Give a code such as fr or pt-BR, or an English name.");

    public ReadOptions Read(Invocation invocation)
    {
        var options = new ReadOptions
        {
            SourceLanguage = invocation.Value(source) is { } text ? Parse(text) : null,
            TargetLanguages = [.. (invocation.Value(target) ?? []).SelectMany(list => list.Split(',')).Select(Parse)],
        };
        if (!takesSeveral && options.TargetLanguages.Count > 1)
        {
            throw new UsageException("This command has one target language. Give --target just that one.");
        }

        return options.SourceLanguage is { } same and not LanguageCode.Unknown && options.TargetLanguages.Contains(same)
            ? throw new UsageException(
                $"--source and --target are both {same}. Give two languages, or two regions of one.")
            : options;
    }
}
