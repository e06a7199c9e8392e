using System.CommandLine;
using Lexloom.Cli.Commands;

namespace Lexloom.Cli;

/// <summary>One run of a command: the values of its options, and its ways of speaking to the user.</summary>
internal sealed class Invocation(ToolCommand command, ParseResult parsed, Terminal terminal,
    CancellationToken cancellationToken)
{
    public Terminal Terminal => terminal;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>0 for one on each core.</summary>
    public int Threads => Value(command.Threads);

    private bool IsQuiet => Value(command.Quiet);

    public T? Value<T>(Option<T> option) => parsed.GetValue(option);

    public T? Value<T>(Argument<T> argument) => parsed.GetValue(argument);

    /// <summary>The number that the user gave, or null if they left the option out.</summary>
    public T? Given<T>(Option<T> option)
        where T : struct => parsed.GetResult(option) is { Implicit: false } ? Value(option) : null;

    /// <summary>Says what was read, skipped or assumed, unless <c>--quiet</c> was given.</summary>
    public void Note(string message)
    {
        if (!IsQuiet)
        {
            terminal.Error.WriteLine(Terminal.Printable(message));
        }
    }

    /// <summary>Says that something was lost or is doubtful, even with <c>--quiet</c>.</summary>
    public void Warn(string message) => terminal.Error.WriteLine($"warning: {Terminal.Printable(message)}");

    /// <summary>Runs a long task, with progress bars if a person is watching.</summary>
    public T Track<T>(Func<Job, T> task) => terminal.ShowsProgress && !IsQuiet
        ? ProgressBars.Show(terminal, progress => task(new(Threads, progress, cancellationToken)))
        : task(new(Threads, null, cancellationToken));
}
