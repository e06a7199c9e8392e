using System.CommandLine;
using System.CommandLine.Parsing;
using Lexloom.Storage;

namespace Lexloom.Cli;

/// <summary>The files that a command line names, so that none is taken for two jobs.</summary>
internal sealed class NamedFiles(ParseResult parsed)
{
    /// <summary>What the help calls the value of an option that names one file.</summary>
    public const string File = "FILE";

    /// <summary>The same for an option that names files or folders.</summary>
    public const string Input = "INPUT";

    private readonly List<(string Role, bool IsOption, string Path)> named =
    [
        .. from result in parsed.CommandResult.Children
           let role = result switch
           {
               ArgumentResult { Argument.Name: var name } => name,
               OptionResult { Option: { HelpName: File or Input, Name: var name } } => name,
               _ => null,
           }
           where role is not null
           from token in result.Tokens
           where IsFile(token.Value)
           select (role, result is OptionResult, Resolve(token.Value)),
    ];

    // Windows and macOS ignore case in names, unless they are set up otherwise.
    private static StringComparer Paths =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The option that names this file; null if none does.</summary>
    public string? OptionOf(string path) => Naming(path).FirstOrDefault(one => one.IsOption).Role;

    /// <summary>Fails now, and not after the work, if the file cannot be written or is one of the inputs.</summary>
    public void EnsureWritable(Option option, string path)
    {
        if (path is "" or "-")
        {
            throw new UsageException($"{option.Name} needs the name of a file.");
        }

        AtomicFile.EnsureWritable(path);
        if (Naming(path).FirstOrDefault(one => one.Role != option.Name).Role is { } other)
        {
            throw new InputException(new(path), $"It is given as {other}, and {option.Name} would overwrite it.",
                $"Give {option.Name} another name.");
        }
    }

    private static bool IsFile(string path) => path is not ("" or "-") && !path.Contains('\0', StringComparison.Ordinal)
        && !AtomicFile.IsDevice(path);

    private static string Resolve(string path)
    {
        try
        {
            return AtomicFile.Destination(path);
        }
        catch (IOException)
        {
            // A loop of links, which is reported when the file is opened.
            return path;
        }
    }

    private IEnumerable<(string Role, bool IsOption, string Path)> Naming(string path)
    {
        var resolved = Resolve(path);
        return named.Where(one => Paths.Equals(one.Path, resolved));
    }
}
