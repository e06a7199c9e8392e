using System.CommandLine;
using Lexloom.Formats;

namespace Lexloom.Cli.Slurm;

/// <summary><c>--slurm</c> and the options that go with it.</summary>
internal sealed class SlurmOptions
{
    // Lexloom sets these itself, or would lose sight of its jobs under them.
    private static readonly (string Long, string? Short)[] Reserved =
    [
        ("--array", "-a"), ("--dependency", "-d"), ("--job-name", "-J"), ("--chdir", "-D"), ("--output", "-o"),
        ("--wait", "-W"), ("--clusters", "-M"), ("--quiet", "-Q"), ("--wrap", null), ("--test-only", null),
        ("--kill-on-invalid-dep", null),
    ];

    private readonly Option<bool> slurm = new("--slurm")
    {
        Description = "Do the work in jobs on a Slurm cluster, and wait for them. Needs --shards and --work.",
    };

    private readonly Option<int> shards =
        NumberOption.AtLeast(1, "--shards", "N", "Share each step among at most N jobs.");

    private readonly Option<string> work = new("--work")
    {
        Description = "A folder that every node can reach. A run that is repeated goes on from what it holds.",
        HelpName = "FOLDER",
    };

    private readonly Option<string>[] site =
    [
        new("--partition") { Description = "The partition of the jobs.", HelpName = "NAME" },
        new("--account") { Description = "The account to charge them to.", HelpName = "NAME" },
        new("--time") { Description = "The time limit of each, as sbatch takes it.", HelpName = "LIMIT" },
    ];

    private readonly Option<string[]> others = new("--sbatch")
    {
        Description = "Any other option for sbatch, as in --sbatch=--mem=2G. May be given several times.",
        HelpName = "OPTION",
    };

    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Print the job script and the sbatch commands, and submit nothing.",
    };

    public IEnumerable<Symbol> Symbols => [slurm, .. Dependents];

    private Option[] Dependents => [shards, work, .. site, others, dryRun];

    /// <summary>Null if the work is to be done on this machine.</summary>
    public SlurmRun? Read(Invocation invocation, bool isKraif)
    {
        if (!invocation.Value(slurm))
        {
            return Dependents.Where(invocation.IsGiven).Select(option => option.Name).ToList() is [_, ..] given
                ? throw new UsageException($"Give --slurm with {Wording.List(given)}.")
                : null;
        }

        if (isKraif)
        {
            throw new UsageException("Kraif's method runs in memory, on one machine. Leave out --slurm or --method.");
        }

        if (invocation.Given(shards) is not { } count || invocation.Value(work) is not { Length: > 0 } folder)
        {
            throw new UsageException("--slurm needs --shards N, and --work with a folder that every node can reach.");
        }

        // sbatch drops a backslash from the path of a log.
        if (!OperatingSystem.IsWindows() && Path.GetFullPath(folder).Contains('\\'))
        {
            throw new UsageException("Slurm cannot log to a path with a backslash. Give --work another folder.");
        }

        List<string> passed =
        [
            .. site.Where(invocation.IsGiven).Select(option => $"{option.Name}={invocation.Value(option)}"),
            .. (invocation.Value(others) ?? []).Select(Checked),
        ];
        return new(invocation, folder, count, passed, invocation.Value(dryRun));
    }

    // A word that is no option would be taken for the script to run.
    private static string Checked(string option) =>
        !option.StartsWith('-') || option is "-" or "--"
            ? throw new UsageException($"--sbatch takes one option joined to its value, as in --sbatch=--mem=2G, "
                + $"not '{option}'.")
        : Array.Exists(Reserved, own => option.Split('=')[0] == own.Long
            || (own.Short is { } letter && option.StartsWith(letter, StringComparison.Ordinal)))
            ? throw new UsageException($"Lexloom could not follow its jobs under {option}. Leave it out.")
        : option;
}
