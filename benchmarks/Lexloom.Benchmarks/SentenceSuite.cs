using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Benchmarks;

/// <summary>How well and how fast sentences are aligned, and how far a document's format changes its pairs.</summary>
internal static class SentenceSuite
{
    public static void Run(Bench bench)
    {
        Accuracy(bench);
        Scale(bench);
        if (bench.Documents is { } folder)
        {
            Formats(folder);
        }
    }

    private static void Accuracy(Bench bench)
    {
        MarkdownTable.Start("Beads found", "Text", "Gold beads", "Precision", "Recall", "F1");
        Row("Text+Berg de–fr, dev", Article("dev"));
        Row("Text+Berg de–fr, test", BeadScore.Sum(Enumerable.Range(0, 7).Select(number => Article($"test{number}"))));
        var novel = Pairs(bench, "wpt-ro-en")[248..];
        Row("Novel ro–en, simulated", Simulate(bench, novel, 3000).Score);
        Row("The same, with 800 sentences missing", Simulate(bench, novel, 3000, missing: 800).Score);
        var ciphered = novel.ConvertAll(pair => (pair.Source, string.Concat(pair.Target.Select(InOtherScript))));
        Row("The same, and no letter or figure shared", Simulate(bench, ciphered, 3000, missing: 800).Score);

        BeadScore Article(string name) => Align(bench, bench.Data("sentences", $"{name}.de"),
            bench.Data("sentences", $"{name}.fr"), bench.Data("sentences", $"{name}.gold")).Score;

        static char InOtherScript(char sign) =>
            char.IsLetterOrDigit(sign) ? (char)('ა' + char.ToLowerInvariant(sign) % 33) : sign;

        static void Row(string name, BeadScore score) => MarkdownTable.Row(name, $"{score.Gold:N0}",
            $"{score.Accuracy.Precision:0.000}", $"{score.Accuracy.Recall:0.000}", $"{score.Accuracy.F1:0.000}");
    }

    private static void Scale(Bench bench)
    {
        MarkdownTable.Start("Long documents", "Sentences a side", "F1", "CPU s", "Times the first", "Peak MiB");
        var debates = Pairs(bench, "hansards-en-fr");
        double? first = null;
        foreach (var sentences in (int[])[10_000, 100_000])
        {
            var (score, cost) = Simulate(bench, debates, sentences);
            first ??= cost.CpuSeconds;
            MarkdownTable.Row($"{sentences:N0}", $"{score.Accuracy.F1:0.000}", $"{cost.CpuSeconds:0.0}",
                $"{cost.CpuSeconds / first:0.0}", $"{cost.PeakMiB:0}");
        }
    }

    private static void Formats(string folder)
    {
        MarkdownTable.Start("One text in several formats", "Format", "Pairs", "Of the HTML's pairs, found",
            "Of its pairs, in the HTML's");
        var html = PairsOf("guide", "html");
        (string Title, string Name, string Extension)[] versions =
        [
            ("HTML", "guide", "html"), ("ODT", "guide", "odt"), ("DOCX", "guide", "docx"), ("PDF", "guide", "pdf"),
            ("PDF typeset by Debian", "typeset", "pdf"),
        ];
        foreach (var (title, name, extension) in versions)
        {
            var pairs = PairsOf(name, extension);
            double shared = pairs.Count(html.Contains);
            MarkdownTable.Row(title, $"{pairs.Count:N0}", $"{shared / html.Count:0.0%}",
                $"{shared / pairs.Count:0.0%}");
        }

        HashSet<(string, string)> PairsOf(string name, string extension) =>
        [
            .. BitextFile.ReadAll([Path.Join(folder, $"{name}.en.{extension}"),
                Path.Join(folder, $"{name}.fr.{extension}")])[0]
                .Pairs.Select(pair => (Letters(pair.Source), Letters(pair.Target))),
        ];

        static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit));
    }

    private static List<(string Source, string Target)> Pairs(Bench bench, string set) =>
        [.. Bench.Rows(bench.Data("alignment", set, "bitext.tsv.gz")).Select(cells => (cells[0], cells[1]))];

    /// <summary>
    /// Makes two documents of aligned pairs: one bead in ten joins two sentences, and one in fifty loses a side.
    /// </summary>
    /// <param name="missing">How many sentences the translation lacks, from a third of the way in.</param>
    private static (BeadScore Score, Cost Cost) Simulate(Bench bench, List<(string Source, string Target)> pairs,
        int sentences, int missing = 0)
    {
        var random = new Random(1);
        List<string> source = [], target = [], gold = [];
        for (var next = 0; Math.Min(source.Count, target.Count + missing) < sentences; next++)
        {
            var (a, b) = pairs[next % pairs.Count];
            var (c, d) = pairs[(next + 1) % pairs.Count];
            (string[] Source, string[] Target) bead = random.Next(100) switch
            {
                _ when source.Count >= sentences / 3 && source.Count < sentences / 3 + missing => ([a], []),
                0 => ([a], []),
                1 => ([], [b]),
                < 7 => ([$"{a.TrimEnd('.', ' ')} , {c}"], [b, d]),
                < 12 => ([a, c], [$"{b.TrimEnd('.', ' ')} , {d}"]),
                _ => ([a], [b]),
            };
            next += bead.Source.Length + bead.Target.Length == 3 ? 1 : 0;
            gold.Add($"{Append(source, bead.Source)}\t{Append(target, bead.Target)}");
        }

        return Align(bench, Write("source.txt", source), Write("target.txt", target), Write("gold.beads", gold));

        static string Append(List<string> side, string[] lines)
        {
            side.AddRange(lines);
            return string.Join(',', Enumerable.Range(side.Count - lines.Length, lines.Length));
        }

        string Write(string name, List<string> lines)
        {
            File.WriteAllLines(bench.Scratch(name), lines);
            return bench.Scratch(name);
        }
    }

    private static (BeadScore Score, Cost Cost) Align(Bench bench, string source, string target, string gold)
    {
        var found = bench.Scratch("found.beads");
        var cost = Cost.OfLexloom("align", "sentences", source, target, "--threads", "1", "-o", found);
        return (BeadScore.Of(EvaluationFiles.ReadBeads(Open(gold)), EvaluationFiles.ReadBeads(Open(found))), cost);
    }

    private static InputFile Open(string path) => InputFiles.One(path, new());
}
