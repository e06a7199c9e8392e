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
        new(name) { Description = description, HelpName = NamedFiles.File };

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

    /// <summary>Every file that the paths name or hold, but for those in a folder that an option names.</summary>
    /// <remarks>Otherwise a second run would read the first one's output as more of its input.</remarks>
    public static List<InputFile> Expand(Invocation invocation, IEnumerable<string> paths, InputSettings settings)
    {
        var files = InputFiles.Expand(paths, settings);
        var taken = files.Where(file => file.WasFound)
            .Select(file => (File: file, Option: invocation.Files.OptionOf(file.Name)))
            .Where(one => one.Option is not null).ToList();
        if (taken.Count == files.Count)
        {
            throw new InputException(new(files[0].Name), $"{taken[0].Option} names it, and there is no other to read.",
                "Check both names.");
        }

        invocation.Note(taken.Select(one => $"Passed over {one.File.Name}, which {one.Option} names."));
        return [.. files.Except(taken.Select(one => one.File))];
    }

    /// <summary>The distinct terms of the list that an option names, in order; null if it was not given.</summary>
    public List<string>? ReadTerms(Invocation invocation, Option<string> option) => invocation.Value(option) is { } path
        ? [.. WordList.Read(Open(invocation, path)).Select(word => word.Text).Distinct()]
        : null;
}
