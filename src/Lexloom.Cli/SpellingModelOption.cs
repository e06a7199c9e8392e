using System.CommandLine;
using Lexloom.Spelling;

namespace Lexloom.Cli;

/// <summary><c>--spelling-model</c>, for a command that can use what <c>cognates</c> learned.</summary>
internal sealed class SpellingModelOption(
    string description = "Judge likeness of spelling by this model, which 'lexloom cognates' saved.")
{
    public Option<string> Option { get; } = InputOptions.FileOption("--spelling-model", description);

    /// <summary>Null if the option was not given.</summary>
    public SpellingModel? Read(Invocation invocation) =>
        invocation.Value(Option) is { } path ? SpellingModel.Load(path) : null;
}
