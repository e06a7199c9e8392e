using System.CommandLine;
using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Cli;

/// <summary><c>-o</c> and <c>--format</c> for a command whose result is a glossary.</summary>
/// <param name="otherFormats">Further formats, which the command writes itself.</param>
internal sealed class GlossaryOutput(params string[] otherFormats)
{
    private readonly OutputOptions options = new([.. GlossaryFormats.Names, .. otherFormats, OutputOptions.Table]);

    public IEnumerable<Symbol> Symbols => options.Symbols;

    /// <summary>Picks the format and checks that the file can be written. Call it before any long work.</summary>
    public Output Open(Invocation invocation)
    {
        var output = options.Open(invocation);
        return output is { Format: "xlsx", Path: null } && invocation.Terminal.ShowsTables
            ? throw new UsageException("A workbook cannot be shown on a terminal. Name a file with -o.")
            : output;
    }

    public bool IsGiven(Invocation invocation) => options.IsGiven(invocation);

    /// <param name="isRanked">Whether translations are candidates, each with a row and a confidence of its own.</param>
    public static void Write(Output output, Glossary glossary, Invocation invocation, bool isRanked = true)
    {
        if (output.Format == OutputOptions.Table)
        {
            output.Draw(console => console.Write(GlossaryTable.Of(glossary, console.Profile.Width)));
            return;
        }

        var extension = Path.GetExtension(output.Path ?? "").ToLowerInvariant();
        var format = Enum.Parse<GlossaryFormat>(output.Format, ignoreCase: true);
        output.Write(stream => GlossaryFormats.Write(glossary, format,
            new(stream, extension, isRanked, invocation.Warn)));
    }
}
