namespace Lexloom.Benchmarks.Comparable;

/// <summary>What <c>induce</c> costs from raw text, and how that grows with the text.</summary>
internal static class InductionSpeed
{
    private const int Copies = 10;

    public static void Run(Bench bench)
    {
        var set = bench.Data("comparable", "wind-en-fr");
        var (english, french) = (Path.Join(set, "en"), Path.Join(set, "fr"));
        string[] asked = ["--terms", Path.Join(set, "terms.txt"), "--candidates", "100"];
        MarkdownTable.Start("Speed on one thread", "wind-en-fr", "CPU seconds", "Peak MiB");
        Measure("Its 242 terms, 100 candidates each", english, french, asked);
        Measure("Terms found in the text", english, french, []);
        Measure("Its 242 terms, ten times the text", Enlarge(bench, english), Enlarge(bench, french), asked);

        void Measure(string name, string source, string target, string[] options)
        {
            var seeds = Path.Join(set, "dictionary.tsv");
            var cost = Cost.OfLexloom(["induce", source, target, "--dictionary", seeds, "--threads", "1", .. options]);
            MarkdownTable.Row(name, $"{cost.CpuSeconds:F1}", $"{cost.PeakMiB:F0}");
        }
    }

    /// <summary>Plain copies would be set aside as repeats, so each swaps some words and coins some new ones.</summary>
    private static string Enlarge(Bench bench, string folder)
    {
        var large = Directory.CreateDirectory(bench.Scratch(Path.GetFileName(folder))).FullName;
        var random = new Random(1);
        foreach (var file in Directory.GetFiles(folder).Order(StringComparer.Ordinal))
        {
            var words = File.ReadAllText(file).Split(' ');
            for (var copy = 0; copy < Copies; copy++)
            {
                var path = Path.Join(large, $"{copy}-{Path.GetFileName(file)}");
                File.WriteAllText(path, string.Join(' ', words.Select(word =>
                    !word.All(char.IsLower) ? word : random.Next(100) switch
                    {
                        < 15 when words[random.Next(words.Length)] is var other && other.All(char.IsLower) => other,
                        >= 98 => word + (char)('a' + copy),
                        _ => word,
                    })));
            }
        }

        return large;
    }
}
