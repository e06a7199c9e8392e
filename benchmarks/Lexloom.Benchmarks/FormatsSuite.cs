using System.Security;
using Lexloom.Corpora;
using Lexloom.Formats;

namespace Lexloom.Benchmarks;

/// <summary>Whether real files are read rightly, and how fast a large memory is converted.</summary>
internal static class FormatsSuite
{
    private const long LargeBytes = 1_000_000_000;

    public static void Run(Bench bench)
    {
        MarkdownTable.Start("Files read rightly", "set", "cases", "right");
        foreach (var set in (string[])["public", "troubles"])
        {
            var cases = File.ReadLines(bench.Data("formats", set, "expected.tsv")).Skip(1)
                .Select(line => line.Split('\t')).ToList();
            MarkdownTable.Row(set, $"{cases.Count}",
                $"{cases.Count(row => IsReadRightly(bench.Data("formats", set), row))}");
        }

        var memory = bench.Scratch("large.tmx");
        WriteLargeMemory(memory, BitextFile.Read(bench.Data("glossary", "libreoffice-en-fr", "bitext.tsv.gz")));
        var megabytes = new FileInfo(memory).Length / 1e6;
        MarkdownTable.Start("Converting a 1 GB TMX file", "to", "CPU s", "MB a CPU second", "peak MiB");
        foreach (var format in (string[])["tsv", "csv", "tmx"])
        {
            var output = bench.Scratch($"converted.{format}");
            var cost = Cost.OfLexloom("convert", memory, "-o", output);
            File.Delete(output);
            MarkdownTable.Row(format.ToUpperInvariant(), $"{cost.CpuSeconds:0.0}",
                $"{megabytes / cost.CpuSeconds:0}", $"{cost.PeakMiB:0}");
        }

        File.Delete(memory);
    }

    /// <param name="row">Files, source, target, the number of pairs or "refuse", and the first pair.</param>
    private static bool IsReadRightly(string folder, string[] row)
    {
        try
        {
            var pairs = BitextFile.ReadAll(row[0].Split(' ').Select(name => Path.Join(folder, name)),
                new() { SourceLanguage = row[1], TargetLanguages = [row[2]] })[0].Pairs;
            return $"{pairs.Count}" == row[3] && Squeezed(pairs[0].Source) == Squeezed(row[4])
                && Squeezed(pairs[0].Target) == Squeezed(row[5]);
        }
        catch (InputException)
        {
            return row[3] is "0" or "refuse";
        }

        // A reader may put a space where a formatting code stood.
        static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
    }

    // Real sentences over and over, with the dates and the occasional inline code that a CAT tool writes.
    private static void WriteLargeMemory(string path, Bitext bitext)
    {
        using var writer = new StreamWriter(path);
        writer.WriteLine("""<?xml version="1.0" encoding="utf-8"?><tmx version="1.4"><header srclang="en-US"/><body>""");
        for (var index = 0; index % 1000 != 0 || writer.BaseStream.Length < LargeBytes; index++)
        {
            var pair = bitext.Pairs[index % bitext.Pairs.Count];
            var (open, close) = index % 10 == 0
                ? ("""<bpt i="1">&lt;b&gt;</bpt>""", """<ept i="1">&lt;/b&gt;</ept>""")
                : ("", "");
            writer.WriteLine($"""
                <tu tuid="{index}" creationdate="20240101T120000Z">
                  <tuv xml:lang="en-US"><seg>{open}{SecurityElement.Escape(pair.Source)}{close}</seg></tuv>
                  <tuv xml:lang="fr-FR"><seg>{open}{SecurityElement.Escape(pair.Target)}{close}</seg></tuv>
                </tu>
                """);
        }

        writer.WriteLine("</body></tmx>");
    }
}
