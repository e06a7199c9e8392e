using System.CommandLine;

namespace Lexloom.Cli.Commands;

/// <summary>A command that does work: it declares its options, then reads, calls the library, and writes.</summary>
internal abstract class ToolCommand : Command
{
    /// <param name="examples">Whole command lines, shown at the end of the help.</param>
    protected ToolCommand(string name, string description, params string[] examples)
        : base(name, description) => Examples = examples;

    public IReadOnlyList<string> Examples { get; }

    public Option<int> Threads { get; } =
        NumberOption.AtLeast(1, "--threads", "N", "Use this many threads. [default: one on each core]");

    public Option<bool> Quiet { get; } = new("--quiet", "-q") { Description = "Show no progress and no summary." };

    /// <summary>Null unless the command can keep to a budget.</summary>
    public Option<long>? Memory { get; protected init; }

    /// <returns>An <see cref="ExitCode"/>.</returns>
    public abstract int Run(Invocation invocation);

    /// <summary>Declares the command's arguments and options, and after them those that every command has.</summary>
    protected void Declare(params IEnumerable<Symbol> symbols)
    {
        foreach (var symbol in symbols.Concat(Memory is null ? [Threads, Quiet] : [Memory, Threads, Quiet]))
        {
            if (symbol is Argument argument)
            {
                Add(argument);
            }
            else
            {
                Add((Option)symbol);
            }
        }
    }
}
