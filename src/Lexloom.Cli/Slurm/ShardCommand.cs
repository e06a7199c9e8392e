using System.CommandLine;
using Lexloom.Alignment.Words.Large;
using Lexloom.Cli.Commands;
using Lexloom.Parallel.Large;
using Lexloom.Steps;

namespace Lexloom.Cli.Slurm;

/// <summary>What a job runs, in the work folder. Only the job script calls it, so the help leaves it out.</summary>
internal sealed class ShardCommand : ToolCommand
{
    public const string Extraction = "extract";
    public const string Alignment = "align";

    private readonly Argument<string> work = new Argument<string>("WORK").AcceptOnlyFromAmong(Extraction, Alignment);
    private readonly Option<string> step = new("--step") { Description = "The step to work on.", Required = true };
    private readonly Option<int> shard = NumberOption.AtLeast(0, "--shard", "I", "This job's shard, counted from 0.");
    private readonly Option<int> shards = NumberOption.AtLeast(1, "--shards", "N", "How many there are.");

    public ShardCommand()
        : base("shard",
            "lexloom shard extract --step uses --shards 8 --shard 3")
    {
        Memory = MemoryOption.Create();
        Declare(work, step, shard, shards);
    }

    /// <summary>The start of the command line that runs this very program on a node.</summary>
    /// <param name="memory">0 if none was given.</param>
    public static string[] Line(string work, long memory)
    {
        var program = Environment.ProcessPath!;
        string[] assembly = Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [Path.GetFullPath(Environment.GetCommandLineArgs()[0])]
            : [];
        string[] budget = memory > 0 ? ["--memory", MemoryOption.Text(Math.Max(memory, Step.LeastMemory))] : [];
        return [program, .. assembly, "shard", work, .. budget];
    }

    public static IEnumerable<Step> StepsOf(string work, WorkFolder parts) =>
        work == Extraction ? new LargeExtraction(parts).Steps : new LargeAlignment(parts).Steps();

    public override int Run(Invocation invocation)
    {
        if (!SharedFolder.IsReady("."))
        {
            throw new InputException(new(Environment.CurrentDirectory), "This is no work folder of this release.",
                "Check that every node sees the folder of --work, and the same Lexloom.");
        }

        using var parts = new WorkFolder(SharedFolder.PartFolder);
        var chosen = StepsOf(invocation.Value(work)!, parts).FirstOrDefault(one => one.Name == invocation.Value(step))
            ?? throw new UsageException($"This run has no step '{invocation.Value(step)}'.");

        // A node that does not confine its jobs shows each of them all its cores.
        var cpus = int.TryParse(Environment.GetEnvironmentVariable("SLURM_CPUS_PER_TASK"), out var given) ? given : 1;
        chosen.Run(parts, invocation.Value(shard), invocation.Given(shards) ?? 1,
            new(cpus, null, invocation.CancellationToken) { Memory = invocation.Memory });
        return ExitCode.Done;
    }
}
