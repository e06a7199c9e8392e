using Lexloom.Cli;
using Lexloom.Cli.Slurm;
using Lexloom.Steps;
using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Cli;

/// <summary>All that needs no cluster. <c>.ci/slurm</c> tries the rest on a real one.</summary>
public sealed class SlurmTests : IDisposable
{
    private static readonly string Memory = SampleMemory.Tsv(SampleMemory.Pairs());

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_dry_run_prints_the_script_and_the_chain_of_jobs_and_makes_no_folder()
    {
        var work = scratch.PathOf("it's 100%");
        var result = Tool.Pipe(Memory, "extract", "-", "--slurm", "--shards", "8", "--work", work, "--dry-run",
            "--partition", "short", "--account", "a b", "--time", "1:00:00", "--sbatch=--mem=2G", "--threads", "4");
        Assert.Equal((0, ""), (result.Code, result.Error));
        Assert.Contains(JobArrays.Script, result.Output);
        var jobs = result.Output.Split('\n').Where(line => line.StartsWith("job", StringComparison.Ordinal)).ToList();
        Assert.Equal(6, jobs.Count);
        Assert.All(jobs, job => Assert.Contains(
            "--cpus-per-task=4 --partition=short '--account=a b' --time=1:00:00 --mem=2G --array=", job));
        Assert.Contains("--array=0-7 --dependency=afterok:$job5 --kill-on-invalid-dep=yes", jobs[5]);
        Assert.Contains(@"it'\''s 100%%/logs/entries-%A_%a.log'", jobs[5]);
        Assert.False(Path.Exists(work));
    }

    [Theory]
    [InlineData("--shards 4 --dry-run", "Give --slurm with --shards and --dry-run.")]
    [InlineData("--slurm --shards 4", "--slurm needs --shards N, and --work")]
    [InlineData("--slurm --shards 4 --work w --method kraif", "Leave out --slurm or --method.")]
    [InlineData("--slurm --shards 4 --work w --sbatch=--array=1-3", "could not follow its jobs under --array=1-3")]
    [InlineData("--slurm --shards 4 --work w --sbatch=-Jmine", "could not follow its jobs under -Jmine")]
    [InlineData("--slurm --shards 4 --work w --sbatch other.sh", "one option joined to its value")]
    [InlineData("--memory 4000", "--memory takes a size with its unit, such as 800M or 4G, not '4000'.")]
    [InlineData("--memory -1G", "--memory takes a size")]
    public void Wrong_options_are_explained(string options, string message)
    {
        var result = Tool.Pipe(Memory, ["align", "words", "-", .. options.Split(' ')]);
        Assert.Equal(2, result.Code);
        Assert.Contains(message, result.Error);
    }

    [Theory]
    [InlineData("1.5g", "--memory 1536M")]
    [InlineData("2GiB", "--memory 2048M")]
    [InlineData("100MB", "--memory 512M")]
    public void The_budget_reaches_the_jobs(string size, string passed) => Assert.Contains(passed, Tool.Pipe(Memory,
        "align", "words", "-", "--memory", size, "--slurm", "--shards", "2", "--work", "w", "--dry-run").Output);

    [Fact]
    public void Only_missing_shards_are_submitted_in_arrays_that_keep_to_the_limit()
    {
        using var parts = new WorkFolder(scratch.Folder);
        Step[] steps =
            [new("done", "", () => 1, null), new("half", "", () => 9, null), new("late", "", () => null, null)];
        foreach (var part in (Part[])[new("done"), new("half", 0), new("half", 2), new("half", 8), new("half", 5)])
        {
            parts.Put(part, _ => { });
        }

        var submitted = new List<string>();
        var tasks = new JobArrays("/w", 7, [], ["lexloom"]).Submit(steps, parts, arraySize: 5, arguments =>
        {
            submitted.Add(string.Join(' ', arguments.Where(word => !word.Contains("/w") && !word.Contains("kill"))));
            return $"{submitted.Count}";
        });
        Assert.Equal(
        [
            "--array=0-1,3-4 0 lexloom --step half --shards 7",
            "--array=1 5 lexloom --step half --shards 7",
            "--array=0-4 --dependency=afterok:1:2 0 lexloom --step late --shards 7",
            "--array=0-1 --dependency=afterok:1:2 5 lexloom --step late --shards 7",
        ], submitted);
        Assert.Equal(12, tasks);
    }

    [Fact]
    public void The_lower_of_the_two_array_limits_holds()
    {
        Assert.Equal(1001, Cluster.ArraySizeIn("MaxArraySize            = 1001\nSchedulerParameters     = (null)"));
        Assert.Equal(50, Cluster.ArraySizeIn("MaxArraySize = 100001\nSchedulerParameters = defer,max_array_tasks=50"));
        Assert.Throws<UsageException>(() => Cluster.ArraySizeIn("MaxArraySize = 0"));
    }

    [Fact]
    public void A_work_folder_takes_the_same_input_again_and_refuses_any_other()
    {
        Fill("work", "first");
        Fill("work", "first");
        Assert.Contains("other input", Assert.Throws<InputException>(() => Fill("work", "second")).Message);
        using var folder = new SharedFolder(scratch.PathOf("work"));
        Assert.Equal("first", folder.Parts.Get(new("text"), reader => reader.ReadString()));
    }

    [Fact]
    public void A_split_that_was_stopped_starts_again_from_nothing()
    {
        using (var folder = new SharedFolder(scratch.PathOf("work")))
        {
            Assert.Throws<OperationCanceledException>(() => folder.Fill(put =>
            {
                put(new("stale"), _ => { });
                throw new OperationCanceledException();
            }));
        }

        Assert.False(SharedFolder.IsReady(scratch.PathOf("work")));
        Fill("work", "other");
        Assert.Equal("text-000000", Path.GetFileName(Assert.Single(Directory.GetFiles(scratch.PathOf("work/parts")))));
    }

    [Fact]
    public void A_folder_of_other_files_of_another_release_or_in_use_is_refused()
    {
        var thesis = scratch.Write("mine/parts/thesis.txt", "precious");
        Assert.Contains("holds other files", Assert.Throws<InputException>(() => Fill("mine", "text")).Message);
        Assert.True(File.Exists(thesis));

        scratch.Write("old/lexloom-work.txt", "Lexloom work folder, format 1, release 0.0.1\ninput 00\n");
        Assert.Contains("Another release", Assert.Throws<InputException>(() => Fill("old", "text")).Message);

        using var busy = new SharedFolder(scratch.PathOf("busy"));
        Assert.Contains("no other command", Assert.Throws<InputException>(() => Fill("busy", "text")).Message);
    }

    private void Fill(string name, string input)
    {
        using var folder = new SharedFolder(scratch.PathOf(name));
        folder.Fill(put => put(new("text"), writer => writer.Write(input)));
    }
}
