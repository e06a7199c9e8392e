using System.Diagnostics;

namespace Lexloom.Benchmarks;

/// <summary>Short runs of each way to get the tool, against a .NET program that does nothing.</summary>
/// <remarks>It builds them, so it must be run inside the repository.</remarks>
internal static class StartupSuite
{
    private const int Pairs = 200;
    private const int Rounds = 15;

    public static void Run(Bench bench)
    {
        var (lines, memory) = (bench.Scratch("startup.tsv"), bench.Scratch("startup.tmx"));
        File.WriteAllLines(lines, Bench.Rows(bench.Data("glossary", "libreoffice-en-fr-small", "bitext.tsv.gz"))
            .Take(Pairs).Select(cells => string.Join('\t', cells)));
        Cost.OfLexloom("convert", lines, "--source", "en", "--target", "fr", "-o", memory);

        var empty = BuildEmpty(bench);
        var builds = Build(bench);
        MarkdownTable.Start("Times that of an empty program", "Build", "Command", "Milliseconds", "Ratio",
            "Ratio of a first run");
        foreach (var (name, program) in builds)
        {
            foreach (var arguments in (string[][])[["--help"], ["extract", memory, "--quiet"]])
            {
                // Each round has a new cache, and times all three in turn, so that a change of load meets them alike.
                var rounds = Enumerable.Range(0, Rounds).Select(_ => bench.Scratch(Path.GetRandomFileName()))
                    .Select(cache => (Empty: Time(empty, [], cache), First: Time(program, arguments, cache),
                        Next: Time(program, arguments, cache))).ToArray();
                var (unit, first, next) = (Median(rounds.Select(round => round.Empty)),
                    Median(rounds.Select(round => round.First)), Median(rounds.Select(round => round.Next)));
                MarkdownTable.Row(name, $"`{arguments[0]}`", $"{next:F0}", $"{next / unit:F1}", $"{first / unit:F1}");
            }
        }
    }

    private static string BuildEmpty(Bench bench)
    {
        File.WriteAllText(bench.Scratch("empty.cs"), "#:property PublishAot=false\nreturn 0;\n");
        Cost.Of("dotnet", "build", bench.Scratch("empty.cs"), "-c", "Release", "-o", bench.Scratch("empty"));
        return Path.Join(bench.Scratch("empty"), "empty");
    }

    private static (string Name, string Program)[] Build(Bench bench)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(root.FullName, "Lexloom.slnx")))
        {
            root = root.Parent ?? throw new InvalidOperationException("This suite must be built in the repository.");
        }

        var project = Path.Join(root.FullName, "src", "Lexloom.Cli");
        var (packages, tool, alone) = (bench.Scratch("packages"), bench.Scratch("tool"), bench.Scratch("alone"));
        Cost.Of("dotnet", "pack", project, "-o", packages);
        Cost.Of("dotnet", "tool", "install", "Lexloom.Cli", "--tool-path", tool, "--source", packages);
        Cost.Of("dotnet", "publish", project, "--use-current-runtime", "--self-contained", "-o", alone);
        (string, string)[] given = Cost.Published is { } program ? [("`LEXLOOM_PROGRAM`", program)] : [];
        return
        [
            .. given,
            ("Self-contained", Path.Join(alone, "Lexloom.Cli")), ("Installed tool", Path.Join(tool, "lexloom")),
            ("`dotnet build`", Path.Join(AppContext.BaseDirectory, "Lexloom.Cli")),
        ];
    }

    // GNU time counts hundredths of a second, which is too coarse here.
    private static double Time(string program, string[] arguments, string cache)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        start.Environment["XDG_CACHE_HOME"] = cache;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        return process.ExitCode == 0
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed.");
    }

    private static double Median(IEnumerable<double> times) => times.Order().ElementAt(Rounds / 2);
}
