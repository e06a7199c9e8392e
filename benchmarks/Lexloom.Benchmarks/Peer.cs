using System.Text.RegularExpressions;

namespace Lexloom.Benchmarks;

/// <summary>Runs fast_align as its README advises, once in each direction.</summary>
internal static partial class Peer
{
    /// <returns>The sum of the two runs' times and the larger peak; null if the peer was not given.</returns>
    public static Cost? FastAlign(Bench bench, string bitext, bool isTokenized)
    {
        if (bench.FastAlign is not { } program)
        {
            return null;
        }

        var input = bench.Scratch("fast_align.txt");
        File.WriteAllLines(input, Bench.Rows(bitext).Select(row => $"{Words(row[0])} ||| {Words(row[1])}"));
        var (forward, reverse) = (Cost.Of(program, "-i", input, "-d", "-o", "-v"),
            Cost.Of(program, "-i", input, "-d", "-o", "-v", "-r"));
        return new(forward.CpuSeconds + reverse.CpuSeconds, forward.WallSeconds + reverse.WallSeconds,
            Math.Max(forward.PeakMiB, reverse.PeakMiB));

        string Words(string text) =>
            (isTokenized ? text : string.Join(' ', Token().Matches(text).Select(token => token.Value)))
                .ToLowerInvariant();
    }

    /// <summary>Prints a table of what a command costs on one and on two threads, beside the peer.</summary>
    public static void Compare(string title, Cost? peer, params string[] arguments)
    {
        MarkdownTable.Start(title, "Program", "CPU s", "Wall s", "Peak MiB", "fast_align's CPU over ours");
        if (peer is { } theirs)
        {
            Row("fast_align, both directions", theirs, "");
        }

        foreach (var threads in (int[])[1, 2])
        {
            var ours = Cost.Median(() => Cost.OfLexloom([.. arguments, "--threads", $"{threads}"]));
            Row($"Lexloom, --threads {threads}", ours, $"{peer?.CpuSeconds / ours.CpuSeconds:0.0}");
        }

        static void Row(string name, Cost cost, string ratio) =>
            MarkdownTable.Row(name, $"{cost.CpuSeconds:0.00}", $"{cost.WallSeconds:0.00}", $"{cost.PeakMiB:0}", ratio);
    }

    [GeneratedRegex(@"\w+|\p{Cs}{2}|[^\w\s]")]
    private static partial Regex Token();
}
