using System.Diagnostics;
using System.Globalization;

namespace Lexloom.Benchmarks;

/// <summary>What a whole process cost, start-up included, as GNU time reports it.</summary>
internal readonly record struct Cost(double CpuSeconds, double WallSeconds, double PeakMiB)
{
    /// <summary>A program to time in place of this build, such as the native one.</summary>
    public static string? Published => Environment.GetEnvironmentVariable("LEXLOOM_PROGRAM");

    public static string Tool => Published ?? Path.Join(AppContext.BaseDirectory, "Lexloom.Cli");

    public static Cost OfLexloom(params string[] arguments) => Of(Tool, [.. arguments, "--quiet"]);

    /// <summary>Runs a program, and throws away what it prints unless it fails.</summary>
    public static Cost Of(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo("time", ["--format", "\n%U %S %e %M", program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // fast_align is always measured on one thread.
        start.Environment["OMP_NUM_THREADS"] = "1";
        using var process = Process.Start(start)!;
        var draining = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        var error = process.StandardError.ReadToEnd();
        draining.Wait();
        process.WaitForExit();

        // A check exits with 1 when it has findings.
        if (process.ExitCode > (arguments is ["check", ..] ? 1 : 0))
        {
            throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{error}");
        }

        var figures = error.TrimEnd().Split('\n')[^1].Split(' ')
            .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)).ToArray();
        return new(figures[0] + figures[1], figures[2], figures[3] / 1024);
    }

    /// <summary>The CPU time of one step inside this process.</summary>
    public static double CpuSecondsOf(Action action)
    {
        GC.Collect();
        var before = Environment.CpuUsage.TotalTime;
        action();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    /// <summary>The run with the middle wall time of three.</summary>
    public static Cost Median(Func<Cost> run) =>
        new[] { run(), run(), run() }.OrderBy(cost => cost.WallSeconds).ElementAt(1);
}
