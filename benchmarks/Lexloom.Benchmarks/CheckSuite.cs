using System.Text.RegularExpressions;
using Lexloom.Checking;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Glossaries;

namespace Lexloom.Benchmarks;

/// <summary>Checks the LibreOffice help against its interface labels, beside plain substring matching.</summary>
internal static partial class CheckSuite
{
    private const int Swaps = 500;
    private const int OtherSeeds = 3;
    private const int FindingsSampled = 100;
    private const int SegmentsTimed = 100_000;
    private const int LongestTerm = 6;

    public static void Run(Bench bench)
    {
        MarkdownTable.Start("Swapped translations", "Set", "Caught", "With three other seeds", "Swapped word named",
            "Caught by substring", "Of those, caught", "Findings on the untouched text", "By substring");
        var samples = new List<string>();
        foreach (var language in new[] { "fr", "de", "el" })
        {
            var gold = Bench.Rows(bench.Data("glossary", $"libreoffice-en-{language}", "gold.tsv"))
                .ToLookup(row => row[0], row => row[1]);
            var glossary = new Glossary("en", [.. gold.Select(term =>
                new Entry(new(term.Key), [new([.. term.Select(text => new Translation(new(text), language))])]))]);
            var pairs = Pairs(bench, language);
            var (swaps, found) = CheckSwapped(seed: 1);
            var others = Enumerable.Range(2, OtherSeeds).Select(CheckSwapped)
                .Select(run => run.Swaps.Count(swap => run.Found[swap.Key].Any(swap.Value.IsAt)));
            var caught = swaps
                .Select(swap => (swap.Value.Word, Finding: found[swap.Key].FirstOrDefault(swap.Value.IsAt)))
                .Where(swap => swap.Finding is not null).ToList();
            var gone = swaps.Where(swap => BySubstring(swap.Value.Pair, gold).Contains(swap.Value.Term)).ToList();
            var untouched = GlossaryChecker.Check(new(pairs, "en", language), glossary);
            var bySubstring = pairs.SelectMany(pair => BySubstring(pair, gold), (pair, term) => (pair, term)).ToList();
            MarkdownTable.Row($"en-{language}", Share(caught.Count), string.Join(", ", others.Select(Share)),
                Share(caught.Count(swap => swap.Finding!.Found.Contains(swap.Word, StringComparison.Ordinal))),
                Share(gone.Count),
                $"{100.0 * gone.Count(swap => found[swap.Key].Any(swap.Value.IsAt)) / gone.Count:0.0}%",
                $"{untouched.Count:N0}", $"{bySubstring.Count:N0}");
            samples.AddRange(Sample("lexloom", [.. untouched.Select(finding => (finding.Pair, finding.Term))]));
            samples.AddRange(Sample("substring", bySubstring));

            (Dictionary<int, Swapped> Swaps, ILookup<int, Finding> Found) CheckSwapped(int seed)
            {
                var made = Swap(pairs, gold, seed);
                var changed = pairs.Select((pair, at) => made.GetValueOrDefault(at)?.Pair ?? pair);
                return (made, GlossaryChecker.Check(new(changed, "en", language), glossary)
                    .ToLookup(finding => finding.PairNumber - 1));
            }

            IEnumerable<string> Sample(string method, List<(SegmentPair Pair, string Term)> findings) =>
                Shuffled(findings).Take(FindingsSampled).Select(one => string.Join('\t',
                    language, method, one.Term, string.Join('|', gold[one.Term]), one.Pair.Source, one.Pair.Target));
        }

        var path = Path.Join(AppContext.BaseDirectory, "check-samples.tsv");
        File.WriteAllLines(path, samples);
        Console.Error.WriteLine($"The findings to label are in {path}.");

        static string Share(int count) => $"{100.0 * count / Swaps:0.0}%";
    }

    /// <summary>The whole command, with more terms, and then with more uses of terms.</summary>
    public static void RunSpeed(Bench bench)
    {
        MarkdownTable.Start("100,000 segments on one core", "Terms", "In the text", "Findings", "CPU s", "Peak MiB");
        var pairs = Pairs(bench, "fr");
        var (memory, terms, output) = (bench.Scratch("in.tsv"), bench.Scratch("terms.tsv"), bench.Scratch("out.tsv"));

        // A repeated source is analysed once, so each gets a number of its own.
        File.WriteAllLines(memory, Enumerable.Range(0, SegmentsTimed / pairs.Count + 1)
            .SelectMany(_ => pairs, (copy, pair) => $"{pair.Source} ({copy})\t{pair.Target} ({copy})")
            .Take(SegmentsTimed).Prepend("en\tfr"));

        // The text has too few good terms, so its commonest runs of long words stand in, with their translations.
        var common = pairs.SelectMany(pair => Phrases(pair.Source)).CountBy(phrase => phrase.Key)
            .Where(phrase => phrase.Key.Split(' ').All(word => word.Length > 3 && word.All(char.IsLetter)))
            .OrderByDescending(phrase => phrase.Value).Select(phrase => phrase.Key).Take(11_000);
        var glossary = Parallel.GlossaryExtractor.Extract(new Bitext(pairs, "en", "fr"), new() { Terms = [.. common] });
        var entries = glossary.Entries.Where(entry => entry.Senses is not []).Take(10_000).ToList();
        foreach (var (count, used) in new[] { (100, 100), (entries.Count, 100), (entries.Count, entries.Count) })
        {
            // Written backwards, a term is as much to read and analyse, but is not in the text.
            var unused = entries[used..count]
                .Select(entry => entry with { Source = new(string.Concat(entry.Source.Text.Reverse())) });
            GlossaryFile.Write(glossary with { Entries = [.. entries[..used], .. unused] }, terms);
            var cost = Cost.OfLexloom("check", memory, "--glossary", terms, "-o", output, "--threads", "1");
            MarkdownTable.Row($"{count:N0}", $"{used:N0}", $"{File.ReadLines(output).Count() - 1:N0}",
                $"{cost.CpuSeconds:0.0}", $"{cost.PeakMiB:0}");
        }
    }

    private static List<SegmentPair> Pairs(Bench bench, string language) =>
        [.. Bench.Rows(bench.Data("glossary", $"libreoffice-en-{language}", "bitext.tsv.gz"))
            .Select(row => new SegmentPair(row[0], row[1]))];

    private static IEnumerable<string> BySubstring(SegmentPair pair, ILookup<string, string> gold)
    {
        var (source, target) = (pair.Source.ToLowerInvariant(), pair.Target.ToLowerInvariant().Replace('’', '\''));
        return gold.Where(term => source.Contains(term.Key, StringComparison.Ordinal)
            && !term.Any(text => target.Contains(text, StringComparison.Ordinal))).Select(term => term.Key);
    }

    /// <summary>Picks pairs that have a term once and its translation once, with no help from the checker.</summary>
    private static Dictionary<int, Swapped> Swap(List<SegmentPair> pairs, ILookup<string, string> gold, int seed)
    {
        var (random, swaps) = (new Random(seed), new Dictionary<int, Swapped>());
        string[] words = [.. gold.SelectMany(term => term).Where(text => text.All(char.IsLetter)).Distinct()];
        foreach (var (at, pair) in Shuffled(pairs.Index(), seed))
        {
            var targets = Phrases(pair.Target);
            var choices = (from term in Phrases(pair.Source)
                           where term.Count() == 1
                           let places = gold[term.Key].SelectMany(text => targets[text]).ToList()
                           where places.Count == 1
                           select (Term: term.Key, Source: term.First(), Target: places[0])).ToList();
            if (choices.Count > 0 && choices[random.Next(choices.Count)] is var (text, source, target)
                && words[random.Next(words.Length)] is var word && !gold[text].Contains(word))
            {
                var changed = pair with { Target = pair.Target[..target.Start] + word + pair.Target[target.End..] };
                swaps[at] = new(changed, text, source.Start.Value, word);
            }

            if (swaps.Count == Swaps)
            {
                break;
            }
        }

        return swaps;
    }

    /// <summary>The places of every run of whole words, by its text in lower case.</summary>
    private static ILookup<string, Range> Phrases(string text)
    {
        var words = Word().Matches(text);
        return words.SelectMany((first, at) => words.Skip(at).Take(LongestTerm)
                .Select(last => first.Index..(last.Index + last.Length)))
            .ToLookup(range => text[range].ToLowerInvariant().Replace('’', '\''));
    }

    private static T[] Shuffled<T>(IEnumerable<T> items, int seed = 1)
    {
        var all = items.ToArray();
        new Random(seed).Shuffle(all);
        return all;
    }

    [GeneratedRegex(@"\w+(-\w+)*")]
    private static partial Regex Word();

    /// <param name="Start">Where the term is in the source.</param>
    /// <param name="Word">What stands in place of its translation.</param>
    private sealed record Swapped(SegmentPair Pair, string Term, int Start, string Word)
    {
        /// <summary>A finding for a longer term that holds this one counts too.</summary>
        public bool IsAt(Finding finding) =>
            finding.SourceRange.Start.Value < Start + Term.Length && Start < finding.SourceRange.End.Value;
    }
}
