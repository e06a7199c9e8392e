namespace Lexloom.Cli.Commands;

internal sealed class ExtractCommand : ToolCommand
{
    private readonly BitextInput input = new();
    private readonly ExtractionRun extraction;

    public ExtractCommand()
        : base("extract", "Make a glossary from a translation memory or from translated files.",
            "lexloom extract memory.tmx -o glossary.tbx",
            "lexloom extract po/ --source en --target fr,de --inconsistent",
            "lexloom extract memory.tmx --explain \"page layout\"")
    {
        extraction = new(input.Files);
        Declare([.. input.Symbols, .. extraction.Symbols]);
    }

    public override int Run(Invocation invocation) =>
        extraction.Run(invocation, () => input.Read(invocation));
}
