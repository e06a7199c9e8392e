using Lexloom.Cli.Commands;
using Lexloom.Cli.Usage;

namespace Lexloom.Cli;

/// <summary>
/// Parses the command line, runs the command, and turns each kind of failure into a message and a code.
/// </summary>
internal static class Application
{
    /// <param name="limitMemory">Holds the whole process to <c>--memory</c>, so tests give none.</param>
    public static int Run(string[] arguments, Terminal terminal, Action<long>? limitMemory,
        CancellationToken cancellationToken)
    {
        // A term or a file name may start with @, so that must not name a file of further arguments.
        var parsed = CommandTree.Create(arguments).Parse(
            arguments is [] or ["help", ..] ? [.. arguments.Skip(1), "--help"] : arguments,
            new() { ResponseFileTokenReplacer = null });
        try
        {
            if (Mistakes.In(parsed) is { } mistake)
            {
                throw new UsageException(mistake);
            }

            if (parsed.Action is null && parsed.CommandResult.Command is ToolCommand command)
            {
                var invocation = new Invocation(command, parsed, terminal, cancellationToken);
                MemoryOption.Apply(invocation, limitMemory);
                return command.Run(invocation);
            }

            using var help = Formats.TsvWriter.Open(terminal.Output);
            return parsed.Invoke(
                new() { Output = help, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception error) when (error is InputException or UsageException)
        {
            terminal.Error.WriteLine($"error: {Terminal.Printable(error.Message)}");
            return ExitCode.Unusable;
        }
        catch (OutOfMemoryException)
        {
            terminal.Error.WriteLine("error: The memory ran out. If you gave --memory, give it more; "
                + "otherwise split the input, or use a larger machine.");
            return ExitCode.Unusable;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Interrupted.");
            return ExitCode.Interrupted;
        }
    }
}
