using System.CommandLine;
using Lexloom.Cli.Commands;

namespace Lexloom.Cli;

/// <summary>One run of a command: the values of its options, and its ways of speaking to the user.</summary>
internal sealed class Invocation(ToolCommand command, ParseResult parsed, Terminal terminal,
    CancellationToken cancellationToken)
{
    private readonly Lock speaking = new();

    // Not null while progress bars are shown, which would be drawn over a message.
    private List<string>? held;

    public Terminal Terminal => terminal;

    public NamedFiles Files => field ??= new(parsed);

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>0 for one on each core.</summary>
    public int Threads => Value(command.Threads);

    /// <summary>In bytes; 0 for a share of the machine's.</summary>
    public long Memory => command.Memory is { } option ? Value(option) : 0;

    private bool IsQuiet => Value(command.Quiet);

    public T? Value<T>(Option<T> option) => parsed.GetValue(option);

    public T? Value<T>(Argument<T> argument) => parsed.GetValue(argument);

    public bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>The number that the user gave, or null if they left the option out.</summary>
    public T? Given<T>(Option<T> option)
        where T : struct => IsGiven(option) ? Value(option) : null;

    /// <summary>Says what was read, skipped or assumed, unless <c>--quiet</c> was given.</summary>
    public void Note(string message)
    {
        if (!IsQuiet)
        {
            Say(message);
        }
    }

    public void Note(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Note(line);
        }
    }

    /// <summary>Says that something was lost or is doubtful, even with <c>--quiet</c>.</summary>
    public void Warn(string message) => Say($"warning: {message}");

    /// <summary>Runs a long task, with progress bars if a person is watching.</summary>
    public T Track<T>(Func<Job, T> task)
    {
        if (!terminal.ShowsProgress || IsQuiet)
        {
            return task(JobWith(null));
        }

        var messages = held = [];
        try
        {
            return ProgressBars.Show(terminal, progress => task(JobWith(progress)));
        }
        finally
        {
            held = null;
            messages.ForEach(Say);
        }
    }

    private void Say(string message)
    {
        lock (speaking)
        {
            if (held is null)
            {
                terminal.Error.WriteLine(Terminal.Printable(message));
            }
            else
            {
                held.Add(message);
            }
        }
    }

    private Job JobWith(IProgress<StageProgress>? progress) =>
        new(Threads, progress, cancellationToken) { Memory = Memory };
}
