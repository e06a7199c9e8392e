using Lexloom.Cli.Slurm;
using Lexloom.Cli.Usage;

namespace Lexloom.Cli.Commands;

internal sealed class ExtractCommand : ToolCommand
{
    private readonly BitextInput input = new();
    private readonly SlurmOptions slurm = new();
    private readonly ExtractionRun extraction;

    public ExtractCommand()
        : base("extract",
            "lexloom extract memory.tmx -o glossary.tbx",
            "lexloom extract manual.en.docx manual.fr.docx -o glossary.xlsx",
            "lexloom extract po/ --source en --target fr,de --inconsistent",
            "lexloom extract memory.tmx --explain \"page layout\"",
            "lexloom extract corpus.tsv.gz --slurm --shards 32 --work work -o glossary.tbx")
    {
        (extraction, Memory) = (new(input.Files), MemoryOption.Create());
        Declare([.. input.Symbols, .. extraction.Symbols]);
        Declare(Headings.Reading, input.Details);
        Declare(Headings.Research, extraction.Methods);
        Declare(Headings.Slurm, slurm.Symbols);
    }

    public override int Run(Invocation invocation) =>
        extraction.Run(invocation, () => input.Open(invocation), slurm: slurm);
}
