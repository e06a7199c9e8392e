using Lexloom.Steps;

namespace Lexloom.Tests.Steps;

public sealed class StepTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_task_that_fails_leaves_no_part_and_only_the_missing_are_run_again()
    {
        using var folder = new WorkFolder(scratch.Folder);
        var (run, failing) = (new List<int>(), 2);
        var step = new Step("squares", "Squaring", () => 4, (task, writer, _) =>
        {
            run.Add(task);
            writer.Write(task * task);
            ArgumentOutOfRangeException.ThrowIfEqual(task, failing);
        });
        Assert.Throws<ArgumentOutOfRangeException>(() => step.Run(folder, 0, 1, new(1)));
        Assert.Equal(["squares-000000", "squares-000001"],
            Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order());

        failing = -1;
        step.Run(folder, 0, 1, new(1));
        Assert.Equal([0, 1, 2, 2, 3], run);
        Assert.Equal(9, folder.Get(new("squares", 3), reader => reader.ReadInt32()));
    }

    [Fact]
    public void A_task_that_runs_out_of_memory_is_tried_once_more_on_one_thread()
    {
        using var folder = new WorkFolder(scratch.Folder);
        var step = new Step("greedy", "Working", () => 1, (_, writer, job) =>
        {
            writer.Write(job.Threads);
            writer.Write(job.Threads > 1 ? throw new InsufficientMemoryException() : true);
        });
        step.Run(folder, 0, 1, new(4));
        Assert.Equal(1, folder.Get(new("greedy"), reader => reader.ReadInt32()));
    }

    [Fact]
    public void The_least_memory_runs_one_block_at_a_time()
    {
        using var folder = new WorkFolder(scratch.Folder);
        var threads = new List<int>();
        var step = new Step("block", "Working", () => 8, (_, _, job) => threads.Add(job.Threads)) { IsByBlock = true };
        step.Run(folder, 0, 1, new(4) { Memory = Step.LeastMemory });
        Assert.Equal(Enumerable.Repeat(4, 8), threads);
    }

    [Fact]
    public void A_temporary_folder_goes_away_when_its_run_is_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var place = "";
        Assert.Throws<OperationCanceledException>(() =>
        {
            using var folder = WorkFolder.Temporary();
            new Step("part", "Working", () => 3, (_, writer, _) =>
            {
                place = Path.GetDirectoryName(((FileStream)writer.BaseStream).Name);
                cancellation.Cancel();
            }).Run(folder, 0, 1, new(1, null, cancellation.Token));
        });
        Assert.StartsWith(Path.GetTempPath(), place);
        Assert.Empty(Directory.GetDirectories(Path.GetTempPath(), Path.GetFileName(place) + "*"));
    }

    [Fact]
    public void A_full_disk_is_explained()
    {
        using var folder = WorkFolder.Temporary();
        var error = Assert.Throws<InputException>(
            () => folder.Put(new("text"), _ => throw new IOException("No space left on device")));
        Assert.Matches("text-000000: .*No space left on device.* set TMP", error.Message);
    }

    [Fact]
    public void A_part_that_is_cut_short_is_named()
    {
        using var folder = new WorkFolder(scratch.Folder);
        scratch.Write("plan-000000", [1]);
        var error = Assert.Throws<InputException>(() => folder.Get(new("plan"), reader => reader.ReadInt64()));
        Assert.Matches("plan-000000: .*Delete the work folder", error.Message);
    }
}
