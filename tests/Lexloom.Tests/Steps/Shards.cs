using Lexloom.Steps;

namespace Lexloom.Tests.Steps;

internal static class Shards
{
    /// <summary>Runs each step in shards, the last first, with the steps read afresh for each as a job does.</summary>
    public static void Run(Func<IEnumerable<Step>> steps, WorkFolder folder, int shards, Job job)
    {
        foreach (var name in steps().Select(step => step.Name))
        {
            for (var shard = shards - 1; shard >= 0; shard--)
            {
                steps().First(step => step.Name == name).Run(folder, shard, shards, job);
            }
        }
    }
}
