using System.CommandLine;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Cli;

/// <summary><c>-o</c> and <c>--format</c> for a command whose result is a glossary.</summary>
/// <param name="otherFormats">Further formats, which the command writes itself.</param>
internal sealed class GlossaryOutput(params string[] otherFormats)
{
    private readonly OutputOptions options =
        new([.. GlossaryFormats.Names, ProjectOutput.Format, .. otherFormats, OutputOptions.Table]);

    public IEnumerable<Symbol> Symbols => options.Symbols;

    /// <summary>Picks the format and checks that the file can be written. Call it before any long work.</summary>
    public Output Open(Invocation invocation)
    {
        var output = options.Open(invocation);
        if (output.Format == ProjectOutput.Format)
        {
            ProjectOutput.EnsureWritable(output.Path is { } path && ProjectOutput.IsNamed(path) ? path
                : throw new UsageException("A project is a file. Name it with -o NAME.lexloom."));
        }

        return output;
    }

    /// <summary>As <see cref="Open"/>, for a result that must be a project.</summary>
    /// <param name="usual">The project if the user names none.</param>
    public Output OpenProject(Invocation invocation, string usual)
    {
        if (IsGiven(invocation))
        {
            return Open(invocation) is { Format: ProjectOutput.Format } named ? named
                : throw new UsageException("A review needs a project. Give -o NAME.lexloom, or leave out -o.");
        }

        ProjectOutput.EnsureWritable(usual);
        return new(usual, ProjectOutput.Format, invocation);
    }

    public bool IsGiven(Invocation invocation) => options.IsGiven(invocation);

    /// <param name="isRanked">Whether translations are candidates, each with a row and a confidence of its own.</param>
    /// <param name="bitexts">The text that the glossary came from, which a project keeps for its concordance.</param>
    /// <param name="shown">How many terms a preview shows.</param>
    public static void Write(Output output, Glossary glossary, Invocation invocation, bool isRanked = true,
        IEnumerable<Bitext>? bitexts = null, int shown = Output.ShortItems)
    {
        if (output.Format == ProjectOutput.Format)
        {
            ProjectOutput.Write(output.Path!, glossary, bitexts ?? [], invocation);
            return;
        }

        if (output.Format == OutputOptions.Table)
        {
            var fitted = glossary with { Entries = [.. output.Fit(glossary.Entries, "term", shown)] };
            output.Draw(console => console.Write(
                fitted.Entries is [] ? Spectre.Console.Text.Empty : GlossaryTable.Of(fitted, console.Profile.Width)));
            return;
        }

        var extension = Output.ExtensionOf(output.Path ?? "");
        var format = Enum.Parse<GlossaryFormat>(output.Format, ignoreCase: true);
        output.Write(stream => GlossaryFormats.Write(glossary, format,
            new(stream, extension, isRanked, invocation.Warn)));
    }
}
