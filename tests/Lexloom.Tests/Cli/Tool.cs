using System.Text;
using Lexloom.Cli;

namespace Lexloom.Tests.Cli;

/// <summary>What a run of the tool left behind.</summary>
internal sealed record ToolResult(int Code, string Output, string Error)
{
    /// <summary>The output as TSV, header included.</summary>
    public string[][] Rows => [.. Output.Split('\n')[..^1].Select(line => line.Split('\t'))];
}

/// <summary>Runs the tool in this process, as if its streams were pipes.</summary>
internal static class Tool
{
    public static ToolResult Run(params string[] arguments) => Pipe("", arguments);

    public static ToolResult Pipe(string input, params string[] arguments) => Run(input, arguments, default);

    public static ToolResult Run(string input, string[] arguments, CancellationToken cancellationToken)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error);
        var code = Application.Run(arguments, terminal, limitMemory: null, cancellationToken);
        return new(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
