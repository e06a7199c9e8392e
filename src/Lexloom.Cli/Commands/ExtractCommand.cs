using Lexloom.Cli.Slurm;

namespace Lexloom.Cli.Commands;

internal sealed class ExtractCommand : ToolCommand
{
    private readonly BitextInput input = new();
    private readonly SlurmOptions slurm = new();
    private readonly ExtractionRun extraction;

    public ExtractCommand()
        : base("extract", "Make a glossary from a translation memory or from translated files.",
            "lexloom extract memory.tmx -o glossary.tbx",
            "lexloom extract po/ --source en --target fr,de --inconsistent",
            "lexloom extract memory.tmx --explain \"page layout\"",
            "lexloom extract corpus.tsv.gz --slurm --shards 32 --work work -o glossary.tbx")
    {
        (extraction, Memory) = (new(input.Files), MemoryOption.Create());
        Declare([.. input.Symbols, .. extraction.Symbols, .. slurm.Symbols]);
    }

    public override int Run(Invocation invocation) =>
        extraction.Run(invocation, () => input.Open(invocation), slurm: slurm);
}
