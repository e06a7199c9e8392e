using System.CommandLine;
using System.CommandLine.Parsing;
using Lexloom.Cli.Commands;
using Lexloom.Formats;
using Lexloom.Languages;
using Lexloom.Spelling;

namespace Lexloom.Cli.Usage;

/// <summary>Says what is wrong with a command line, and guesses what was meant.</summary>
internal static class Mistakes
{
    private const double LeastLikeness = 0.65;

    /// <returns>Null if the line can be run.</returns>
    public static string? In(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var mistake = command is ToolCommand tool
            ? parsed.Action is Help ? null : UnknownOption(parsed) ?? Refused(parsed, tool) ?? Wildcard(parsed)
                ?? Stray(parsed)
            : parsed.Errors.Count > 0 ? NoCommand(parsed) : null;
        return mistake is null ? null : $"{mistake} See '{Help.FullName(command)} --help'.";
    }

    private static string NoCommand(ParseResult parsed)
    {
        var group = parsed.CommandResult.Command;
        var names = group.Subcommands.Where(one => !one.Hidden).Select(one => one.Name).ToList();
        return parsed.UnmatchedTokens switch
        {
            [var word, ..] when Nearest(word, names) is { } meant && !Path.Exists(word) =>
                $"There is no command '{word}'. Did you mean '{Help.FullName(group)} {meant}'?",
            _ when group.Parents.Any() => $"Follow '{Help.FullName(group)}' with one of: {string.Join(", ", names)}.",
            [var path, ..] when Path.Exists(path) => $"Put a command before {path}: 'lexloom review' opens it in "
                + "the browser, and 'lexloom extract' makes a glossary from it.",
            [[not '-', ..] word, ..] => $"There is no command '{word}'.",
            _ => "Start with a command, such as 'lexloom demo'.",
        };
    }

    // The parser takes an option that it does not know for the name of a file.
    private static string? UnknownOption(ParseResult parsed)
    {
        var literal = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value);
        if (Arguments(parsed).Concat(parsed.UnmatchedTokens).Except(literal)
            .FirstOrDefault(word => word is ['-', _, ..] && !Path.Exists(word))?.Split('=')[0] is not { } typed)
        {
            return null;
        }

        var names = parsed.CommandResult.Command.Options.SelectMany(option => option.Aliases.Prepend(option.Name))
            .ToList();
        return names.Contains(typed) ? $"Put {typed} after the command."
            : $"There is no option {typed} here." + (Nearest(typed, names) is { } meant ? $" Did you mean {meant}?"
                : typed.StartsWith("--lang", StringComparison.Ordinal) && names.Contains("--source")
                    ? " Name the languages with --source and --target."
                : typed is "--source" or "--target" && names.Contains("--language") ? " Did you mean --language?"
                : "");
    }

    private static string? Refused(ParseResult parsed, ToolCommand command)
    {
        var example = $"as in '{command.Examples[0]}'";
        if (parsed.UnmatchedTokens is [var extra, ..])
        {
            return $"'{extra}' has no place here. Write it {example}.";
        }

        var missing = command.Arguments
            .Where(one => one.Arity.MinimumNumberOfValues > 0 && parsed.GetResult(one) is not { Tokens.Count: > 0 })
            .Select(one => one.Name)
            .Concat(command.Options.Where(one => one.Required && parsed.GetResult(one) is not { Implicit: false })
                .Select(Help.Form))
            .ToList();
        return missing.Count > 0 ? $"Give {Wording.List(missing)}, {example}." : parsed.Errors switch
        {
            [] => null,
            [{ SymbolResult: OptionResult { Tokens: [], Option: var option } }, ..] =>
                $"{option.Name} needs a value: {Help.Form(option)}.",
            [{ SymbolResult: OptionResult { Tokens.Count: > 1, Option: { Arity.MaximumNumberOfValues: 1 } one } }, ..]
                => $"Give {one.Name} only once.",
            [var first, ..] => first.Message,
        };
    }

    // The shells of Windows leave it to each program.
    private static string? Wildcard(ParseResult parsed) =>
        Arguments(parsed).FirstOrDefault(word => word.Contains('*', StringComparison.Ordinal) && !Path.Exists(word))
            is { } pattern
            ? $"{pattern}: The shell gave no files for this pattern. Name the files, or the folder that holds them."
            : null;

    /// <summary>A word after the first input that names no file, and looks as if it had lost its option.</summary>
    private static string? Stray(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Arguments is not [{ Arity.MaximumNumberOfValues: > 1 }]
            || Arguments(parsed).ToList() is not [var first, .. var others] || !Path.Exists(first)
            || others.Find(word => word is not ("-" or "") && !Path.Exists(word)) is not { } stray)
        {
            return null;
        }

        var remedy = LanguageCode.Recognize(stray) is not null
            ? command.Options.Any(option => option.Name == "--target")
                ? "Name languages as in --source en --target fr,de."
                : $"Name the language with --language {stray}."
            : !Path.HasExtension(stray) ? "Check the name, and put quotes around anything that has spaces."
            : stray == others[^1] && parsed.GetResult("--output") is null
                ? "Check the name, or to write this file, put -o before it."
            : null;
        return remedy is null ? null : $"{stray}: There is no such file or folder. {remedy}";
    }

    private static IEnumerable<string> Arguments(ParseResult parsed) => parsed.CommandResult.Children
        .OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value);

    private static string? Nearest(string typed, List<string> names)
    {
        var word = typed.TrimStart('-').ToLowerInvariant();
        return names.Where(name => Likeness(name) >= LeastLikeness).MaxBy(Likeness)
            ?? names.Find(name => word.Length > 0 && name.TrimStart('-').StartsWith(word, StringComparison.Ordinal));

        double Likeness(string name) => EditDistance.Likeness(word, name.TrimStart('-'));
    }
}
