using System.CommandLine;
using Lexloom.Cli.Usage;

namespace Lexloom.Cli.Commands;

/// <summary>A command that does work: it declares its options, then reads, calls the library, and writes.</summary>
internal abstract class ToolCommand : Command
{
    private readonly Dictionary<Option, string> headings = [];

    /// <param name="examples">Whole command lines for the help. The first is also shown after a mistake.</param>
    protected ToolCommand(string name, params string[] examples)
        : base(name) => Examples = examples;

    public IReadOnlyList<string> Examples { get; }

    public Option<int> Threads { get; } =
        NumberOption.AtLeast(1, "--threads", "N", "Use N threads. [default: one on each core]");

    public Option<bool> Quiet { get; } = new("--quiet", "-q") { Description = "Show no progress and no summary." };

    /// <summary>Null unless the command can keep to a budget.</summary>
    public Option<long>? Memory { get; protected init; }

    /// <returns>An <see cref="ExitCode"/>.</returns>
    public abstract int Run(Invocation invocation);

    /// <summary>The heading that the help lists an option under.</summary>
    public string HeadingOf(Option option) => headings.GetValueOrDefault(option, Headings.Usual);

    /// <summary>Declares the command's arguments and usual options, and those that every command has.</summary>
    protected void Declare(params IEnumerable<Symbol> symbols)
    {
        foreach (var symbol in symbols)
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

        Declare(Headings.General, Memory is null ? [Threads, Quiet] : [Memory, Threads, Quiet]);
    }

    /// <summary>Declares options that few users need, which the help lists apart.</summary>
    protected void Declare(string heading, params IEnumerable<Symbol> options)
    {
        foreach (var option in options.Cast<Option>())
        {
            Add(option);
            headings[option] = heading;
        }
    }
}
