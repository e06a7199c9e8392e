using System.Diagnostics;
using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Parallel;
using Lexloom.Review.Projects;
using Lexloom.Tests.Review;
using Microsoft.Playwright;

namespace Lexloom.Benchmarks;

/// <summary>How quickly the review page answers on a very large project, in Chromium.</summary>
internal static class ReviewSuite
{
    private const int Entries = 50_000;
    private const int Segments = 500_000;
    private const int Turns = 100;

    public static void Run(Bench bench)
    {
        var pairs = Bench.Rows(bench.Data("glossary", "libreoffice-en-fr", "bitext.tsv.gz"))
            .Select(row => new SegmentPair(row[0], row[1])).ToList();
        var (path, phrases) = (bench.Scratch("large.lexloom"), Phrases(pairs));
        var (glossary, bitext) = (LargeGlossary(pairs, phrases), LargeBitext(pairs));
        var clock = Stopwatch.StartNew();
        Project.Write(path, glossary, [bitext], new());
        var writing = clock.Elapsed;

        var opening = Measure(path, phrases).GetAwaiter().GetResult();
        MarkdownTable.Start("The project", "Size, MB", "Writing it, s", "From the command to the first term, s");
        MarkdownTable.Row($"{new FileInfo(path).Length / 1e6:0}", $"{writing.TotalSeconds:0.0}",
            $"{opening.TotalSeconds:0.0}");
    }

    private static async Task<TimeSpan> Measure(string path, List<string> phrases)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.Launch(playwright);
        var page = await browser.NewPageAsync();
        var clock = Stopwatch.StartNew();
        using var server = new ReviewProcess(Path.GetDirectoryName(path)!, path);
        await page.GotoAsync(server.Address);
        await page.WaitForSelectorAsync(".translation");
        var opening = clock.Elapsed;

        // Phrases as they are typed, letter by letter: the short beginnings of common words are the slow ones.
        string[] typed = [.. new Random(1).GetItems([.. phrases], Turns)
            .SelectMany(phrase => phrase.Select((_, last) => phrase[..(last + 1)])).Take(2 * Turns)];
        using var reader = new StreamReader(typeof(ReviewSuite).Assembly.GetManifestResourceStream("ReviewSuite.js")!);
        var script = await reader.ReadToEndAsync();
        MarkdownTable.Start("Answers of the page", "Action", "Times", "Median, ms", "95th percentile, ms");
        foreach (var (label, kind, texts) in new[]
        {
            ("Move to another term", "move", typed[..Turns]),
            ("Accept a term, until it shows as saved", "decide", typed[..Turns]),
            ("Type a letter in the search of terms", "search", typed),
            ("Type a letter in the concordance", "concordance", typed),
            ("Change a filter or the order", "filter", typed[..Turns]),
        })
        {
            var times = await page.EvaluateAsync<double[]>(script, new { kind, texts });
            Array.Sort(times);
            MarkdownTable.Row(label, $"{times.Length}", $"{times[times.Length / 2]:0}",
                $"{times[times.Length * 95 / 100]:0}");
        }

        return opening;
    }

    /// <summary>The text's most frequent pairs of words, "of the" and all.</summary>
    private static List<string> Phrases(List<SegmentPair> pairs) =>
    [
        .. pairs.Select(pair => pair.Source.Split(' '))
            .SelectMany(words => words.Zip(words.Skip(1), (one, next) => $"{one} {next}"))
            .Where(phrase => phrase.All(letter => char.IsLetter(letter) || letter == ' '))
            .CountBy(phrase => phrase).OrderByDescending(phrase => phrase.Value).Select(phrase => phrase.Key),
    ];

    // No memory at hand has so many terms, so really extracted entries, with all their evidence, get other names.
    private static Glossary LargeGlossary(List<SegmentPair> pairs, List<string> phrases)
    {
        var real = GlossaryExtractor.Extract(new Bitext(pairs.Take(5000), "en", "fr")).Entries;
        return new("en", [.. Enumerable.Range(0, Entries).Select(index =>
        {
            var (entry, phrase) = (real[index % real.Count], phrases[index % phrases.Count]);
            var name = index < phrases.Count ? phrase : $"{phrase} {index}";
            return entry with { Source = entry.Source with { Text = name } };
        })]);
    }

    // A project keeps each pair once, so the copies are numbered.
    private static Bitext LargeBitext(List<SegmentPair> pairs) => new(Enumerable.Range(0, Segments).Select(index =>
    {
        var (pair, copy) = (pairs[index % pairs.Count], index / pairs.Count);
        return new SegmentPair($"{pair.Source} {copy}", $"{pair.Target} {copy}");
    }), "en", "fr");
}
