using System.CommandLine;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Termbases;
using Lexloom.Review.Projects;

namespace Lexloom.Cli;

/// <summary><c>--encoding</c>, and the way every command opens the paths that it is given.</summary>
internal sealed class InputOptions
{
    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "Read text that is not Unicode in this encoding, such as windows-1250. [default: detected]",
        HelpName = "NAME",
    };

    public IEnumerable<Symbol> Symbols => [encoding];

    /// <summary>The INPUT... argument of a command that needs at least one.</summary>
    public static Argument<string[]> Paths(string description) =>
        new("INPUT") { Description = description, Arity = ArgumentArity.OneOrMore };

    /// <summary>An option that names one file, such as <c>--terms</c>.</summary>
    public static Option<string> FileOption(string name, string description) =>
        new(name) { Description = description, HelpName = "FILE" };

    /// <param name="languages">Those that the text is expected in, if any are known.</param>
    public InputSettings Settings(Invocation invocation, params IEnumerable<string?> languages) => new()
    {
        Encoding = invocation.Value(encoding) is { } name
            ? TextEncodings.Named(name) ?? throw new UsageException(
                $"There is no encoding '{name}'. Give --encoding a name such as utf-8, windows-1252 or shift_jis.")
            : null,
        Languages = [.. languages.OfType<string>()],
        StandardInput = invocation.Terminal.Input,
        ReadProject = path => Verdicts.NotRejected(Project.Read(path)),
        Warn = invocation.Warn,
    };

    /// <summary>The one file that a path names.</summary>
    public InputFile Open(Invocation invocation, string path) => InputFiles.One(path, Settings(invocation));

    /// <summary>Every file that the paths name or hold.</summary>
    public List<InputFile> Expand(Invocation invocation, IEnumerable<string> paths) =>
        InputFiles.Expand(paths, Settings(invocation));

    /// <summary>The distinct terms of the list that an option names, in order; null if it was not given.</summary>
    public List<string>? ReadTerms(Invocation invocation, Option<string> option) => invocation.Value(option) is { } path
        ? [.. WordList.Read(Open(invocation, path)).Select(word => word.Text).Distinct()]
        : null;
}
