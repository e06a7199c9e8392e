using System.CommandLine;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli;

/// <summary><c>--terms</c> and <c>--term</c>: the terms that the user asks about.</summary>
/// <param name="usual">Which terms the command takes otherwise; null if it needs some.</param>
internal sealed class TermListOptions(string? usual)
{
    private readonly Option<string> list = InputOptions.FileOption("--terms",
        "Translate just the terms of this file, one a line." + (usual is null ? "" : $" [default: {usual}]"));

    private readonly Option<string[]> typed = new("--term")
    {
        Description = "Translate just this term. May be given several times.",
        HelpName = "TERM",
    };

    public IEnumerable<Symbol> Symbols => [list, typed];

    public bool IsGiven(Invocation invocation) => invocation.IsGiven(list) || invocation.IsGiven(typed);

    /// <summary>The distinct terms in order; null if none was asked for.</summary>
    public List<string>? Read(Invocation invocation, InputOptions files)
    {
        if (invocation.Value(list) is [_, _, ..] path && !Path.HasExtension(path) && !Path.Exists(path))
        {
            throw new InputException(new(path), "There is no such file.", "To translate one term, give --term.");
        }

        var terms = (invocation.Value(typed) ?? []).Select(term => TextFile.Compose(term.Trim()) is [_, ..] text
            ? text
            : throw new UsageException("--term needs a term."));
        return IsGiven(invocation) ? [.. (files.ReadTerms(invocation, list) ?? []).Union(terms)] : null;
    }
}
