using System.CommandLine;
using System.CommandLine.Invocation;
using Lexloom.Cli.Commands;

namespace Lexloom.Cli.Usage;

/// <summary>What <c>--help</c> prints: examples first, then the usual options, then the others by subject.</summary>
internal sealed class Help : SynchronousCommandLineAction
{
    private const int Narrowest = 60;
    private const int Widest = 110;
    private const string Indent = "  ";

    private static readonly string[] FirstSteps =
    [
        "lexloom demo",
        "lexloom review",
        "lexloom extract memory.tmx -o glossary.tbx",
        "lexloom extract --help",
    ];

    public override bool ClearsParseErrors => true;

    public static string FullName(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{FullName(parent)} {command.Name}" : command.Name;

    /// <summary>The option as it is typed, such as <c>--top N</c>.</summary>
    public static string Form(Option option) => $"{option.Name} {option.HelpName}".TrimEnd();

    public override int Invoke(ParseResult parseResult)
    {
        var width = Console.IsOutputRedirected ? Widest : Math.Clamp(Console.WindowWidth - 1, Narrowest, Widest);
        var command = parseResult.CommandResult.Command;
        var lines = command is ToolCommand tool ? OfCommand(tool, width) : OfGroup(command, width);
        foreach (var line in Wrap(command.Description!, width).Append("").Concat(lines))
        {
            parseResult.InvocationConfiguration.Output.WriteLine(line);
        }

        return ExitCode.Done;
    }

    private static List<string> OfGroup(Command group, int width)
    {
        var commands = group.Subcommands.Where(one => !one.Hidden).ToList();
        var examples = group.Parents.Any() ? commands.Cast<ToolCommand>().Select(one => one.Examples[0]) : FirstSteps;
        List<Row> rows =
        [
            .. commands.Select(one => new Row("Commands", one.Name, one.Description!)),
            .. group.Options.OfType<VersionOption>().Select(one => new Row("Options", one.Name, "Show the version.")),
            new("Options", "-h, --help", "Show this help, or after a command that command's."),
        ];
        return Page($"{FullName(group)} COMMAND [options]", examples, rows, width);
    }

    private static List<string> OfCommand(ToolCommand command, int width)
    {
        string[] usage = [FullName(command), .. command.Arguments.Select(Form),
            .. command.Options.Where(option => option.Required).Select(Form), "[options]"];
        List<Row> rows =
        [
            .. command.Arguments.Select(argument => new Row("Arguments", argument.Name, argument.Description!)),
            .. command.Options.OrderBy(option => command.HeadingOf(option) == Headings.General).Select(option =>
                new Row(command.HeadingOf(option), string.Join(", ", [.. option.Aliases, Form(option)]),
                    option.Description!)),
            new(Headings.General, "-h, --help", "Show this help."),
        ];
        return Page(string.Join(' ', usage), command.Examples, rows, width);
    }

    private static string Form(Argument argument) => argument.Arity switch
    {
        { MinimumNumberOfValues: 0 } => $"[{argument.Name}...]",
        { MaximumNumberOfValues: > 1 } => $"{argument.Name}...",
        _ => argument.Name,
    };

    private static List<string> Page(string usage, IEnumerable<string> examples, List<Row> rows, int width)
    {
        List<string> lines = ["Usage:", Indent + usage, "", "Examples:", .. examples.Select(line => Indent + line)];
        var margin = rows.Max(row => row.Name.Length) + 2 * Indent.Length;
        foreach (var section in rows.GroupBy(row => row.Heading))
        {
            lines.AddRange("", $"{section.Key}:");
            lines.AddRange(section.SelectMany(row => Wrap(row.Text, width - margin)
                .Select((line, index) => (index == 0 ? Indent + row.Name : "").PadRight(margin) + line)));
        }

        return lines;
    }

    private static List<string> Wrap(string text, int width)
    {
        // A default reads better whole, where a line can hold it.
        var parts = text.Split(" [default: ");
        string[] usual = parts is [_, var value] ? [$"[default: {value}"] : [];
        var words = parts[0].Split(' ').Concat(usual.SelectMany(one => one.Length > width ? one.Split(' ') : [one]));
        var lines = new List<string>();
        foreach (var word in words)
        {
            if (lines is [.., var last] && last.Length + 1 + word.Length <= width)
            {
                lines[^1] = $"{last} {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    private sealed record Row(string Heading, string Name, string Text);
}
