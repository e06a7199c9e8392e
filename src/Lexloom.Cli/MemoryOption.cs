using System.CommandLine;
using System.Globalization;
using Lexloom.Steps;

namespace Lexloom.Cli;

/// <summary><c>--memory</c>, and the limit that holds the process to it.</summary>
internal static class MemoryOption
{
    // Code, stacks and the collector's own tables lie outside the heap.
    private const long OutsideHeap = 88L << 20;

    private const string Units = "KMGT";

    /// <summary>Its value is in bytes, and 0 if it was not given.</summary>
    public static Option<long> Create() => new("--memory")
    {
        Description = "Use at most this much memory, such as 800M or 4G. The result does not depend on it. "
            + "[default: half of the machine's]",
        HelpName = "SIZE",
        CustomParser = result =>
        {
            var bytes = Parse(result.Tokens[0].Value);
            if (bytes is null)
            {
                result.AddError($"--memory takes a size with its unit, such as 800M or 4G, not '{result.Tokens[0]}'.");
            }

            return bytes ?? 0;
        },
    };

    /// <summary>As the option takes it.</summary>
    public static string Text(long bytes) => $"{bytes >> 20}M";

    /// <summary>Hands the size that the user gave, or else the least that will do, to a limit.</summary>
    public static void Apply(Invocation invocation, Action<long>? limit)
    {
        if (invocation.Memory is > 0 and < Step.LeastMemory)
        {
            invocation.Warn($"--memory is raised to {Text(Step.LeastMemory)}, the least that a large corpus needs.");
        }

        if (invocation.Memory > 0)
        {
            limit?.Invoke(Math.Max(invocation.Memory, Step.LeastMemory));
        }
    }

    /// <summary>Makes the collector work harder, rather than let the process grow past a size.</summary>
    public static void LimitProcess(long bytes)
    {
        var heap = bytes - OutsideHeap;
        if (heap < GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            AppContext.SetData("GCHeapHardLimit", (ulong)heap);
            GC.RefreshMemoryLimit();
        }
    }

    /// <summary>4G, 4GB and 4GiB are all powers of 1,024, as they are to Slurm.</summary>
    private static long? Parse(string text) =>
        text.ToUpperInvariant().TrimEnd('B').TrimEnd('I') is [.. var number, var unit] && Units.Contains(unit)
        && double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var size) && size > 0
            ? long.CreateSaturating(Math.Ceiling(size * Math.Pow(1024, Units.IndexOf(unit) + 1)))
            : null;
}
