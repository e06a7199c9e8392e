using System.CommandLine;
using Lexloom.Languages;
using Lexloom.Languages.Models;

namespace Lexloom.Cli;

/// <summary><c>--language</c> and <c>--model</c>, for a command that reads text of one language.</summary>
internal sealed class LanguageOptions
{
    private readonly Option<string> code = new("--language")
    {
        Description = "The language of the text, such as fr. [default: detected]",
        HelpName = "LANG",
    };

    private readonly Option<string> model =
        InputOptions.FileOption("--model", "Tag with this model, which 'lexloom train' made.");

    public IEnumerable<Symbol> Symbols => [code, model];

    /// <summary>The language that the user named, if they did.</summary>
    public string? Named(Invocation invocation) =>
        invocation.Value(code) is { } text ? LanguagePairOptions.Parse(text) : null;

    /// <summary>The language of the user's model, or the one that they named, or else that of the text.</summary>
    public Language Choose(Invocation invocation, IEnumerable<string> text)
    {
        var named = Named(invocation) is { } given ? Language.Of(given) : null;
        if (invocation.Value(model) is { } path)
        {
            var own = Language.Of(LanguageModel.Read(path));
            return named is null || named.Code == own.Code
                ? own
                : throw new InputException(new(path), $"The model is for '{own.Code}', not for '{named.Code}'.",
                    "Leave out --language, or give a model of that language.");
        }

        if (named is not null)
        {
            return named;
        }

        var detected = LanguageDetector.Detect(text.ToList())
            ?? throw new UsageException("The language of the text could not be told. Name it, as in --language en.");
        LanguageNote.Detected(invocation, detected);
        return Language.Of(detected);
    }
}
