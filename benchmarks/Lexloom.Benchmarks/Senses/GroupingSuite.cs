using System.Text.RegularExpressions;
using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel;
using Lexloom.Senses;

namespace Lexloom.Benchmarks.Senses;

/// <summary>Tests the grouping with no labels, on a memory that is rewritten so that the answer is known.</summary>
/// <remarks>
/// The rewritten memory is tagged and aligned afresh. Several trials, on different words, share one run.
/// </remarks>
internal static partial class GroupingSuite
{
    private const string Set = "libreoffice-en-fr";
    private const int Seed = 2;
    private const int Runs = 5;
    private const int TrialsInRun = 20;

    // The words are nouns that nearly always have the same one-word translation.
    private const int FewestUses = 20;
    private const double LeastShare = 0.8;

    public static void Run(Bench bench)
    {
        var path = bench.Data("glossary", Set, "bitext.tsv.gz");
        var (bitext, words) = (StudiedMemory.Read(path), PlainWords(new(path)));
        var random = new Random(Seed);
        var outcomes = new List<(SenseMethod Method, bool IsMerge, bool IsRight, bool IsExact)>();
        for (var run = 0; run < Runs; run++)
        {
            random.Shuffle(words);
            var (rewritten, trials) = Rewrite(bitext, words, random);
            var asked = trials.ConvertAll(trial => trial.Term);
            foreach (var method in Enum.GetValues<SenseMethod>())
            {
                var entries = SenseStudy.Run([rewritten], asked, new(method), new()).Glossary.Entries;
                outcomes.AddRange(trials.Zip(entries, (trial, entry) =>
                    (method, trial.IsMerge, trial.IsMetBy(entry), entry.Senses.Count == (trial.IsMerge ? 2 : 1))));
            }
        }

        MarkdownTable.Start($"Grouping on {Set}: right in {Runs * TrialsInRun} trials, from {words.Length} words",
            "Method",
            "Merged words are parted", "and have no third sense", "Renamed halves are joined",
                "and have no second sense");
        foreach (var own in outcomes.GroupBy(one => one.Method))
        {
            MarkdownTable.Row(own.Key.ToString().ToLowerInvariant(),
                $"{own.Count(one => one is { IsMerge: true, IsRight: true })}",
                $"{own.Count(one => one is { IsMerge: true, IsRight: true, IsExact: true })}",
                $"{own.Count(one => one is { IsMerge: false, IsRight: true })}",
                $"{own.Count(one => one is { IsMerge: false, IsRight: true, IsExact: true })}");
        }
    }

    private static Word[] PlainWords(StudiedMemory studied) =>
    [
        .. (from one in studied.Terms
            let term = one.Term
            where term.PartOfSpeech == PartOfSpeech.Noun && IsPlain(term.Text) && one.Offers.Count == 1
            let translation = one.Offers[0].Translation!
            where translation.Evidence is { Count: >= FewestUses, Share: >= LeastShare }
                && IsPlain(translation.Term.Text)
            select new Word(term.Text, translation.Term.Text)).DistinctBy(word => word.Target),
    ];

    private static bool IsPlain(string text) => text.All(char.IsLower);

    private static (Bitext, List<Trial>) Rewrite(Bitext bitext, Word[] words, Random random)
    {
        var (merged, renamed, trials) = (new Dictionary<string, string>(), new Dictionary<string, string>(),
            new List<Trial>());
        foreach (var three in words.Chunk(3).Take(TrialsInRun))
        {
            var invented = merged[three[0].Source] = merged[three[1].Source] = Invent(random);
            trials.Add(new(IsMerge: true, invented, three[0].Target, three[1].Target));
            trials.Add(new(IsMerge: false, three[2].Source, three[2].Target,
                renamed[three[2].Target] = Invent(random)));
        }

        return (new(bitext.Pairs.Select(pair => new SegmentPair(Replace(pair.Source, merged),
            random.Next(2) == 0 ? pair.Target : Replace(pair.Target, renamed))), bitext.SourceLanguage,
                bitext.TargetLanguage), trials);
    }

    private static string Invent(Random random) =>
        string.Concat(Enumerable.Range(0, 4)
            .Select(_ => $"{"bdfgklmnprtvz"[random.Next(13)]}{"aiou"[random.Next(4)]}")) + "n";

    /// <summary>Replaces words and their plurals in -s, and keeps a first capital.</summary>
    private static string Replace(string text, Dictionary<string, string> replacements) =>
        Letters().Replace(text, match =>
    {
        var word = match.Value.ToLowerInvariant();
        var other = replacements.GetValueOrDefault(word)
            ?? (word is [.. var singular, 's'] && replacements.TryGetValue(singular, out var found) ? found + "s"
                : null);
        return other is null ? match.Value : char.IsUpper(match.Value[0]) ? char.ToUpperInvariant(other[0]) + other[1..]
            : other;
    });

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    private sealed record Word(string Source, string Target);

    private sealed record Trial(bool IsMerge, string Term, string One, string Other)
    {
        /// <summary>
        /// Whether both translations were found, each in one sense, and apart or together as they should be.
        /// </summary>
        public bool IsMetBy(Entry entry) =>
            SensesOf(One, entry) is [var one] && SensesOf(Other, entry) is [var other] && one != other == IsMerge;

        private static int[] SensesOf(string word, Entry entry) => [.. entry.Senses.Index()
            .Where(sense => sense.Item.Translations.Any(translation => StudiedMemory.IsFormOf(word, translation)))
            .Select(sense => sense.Index)];
    }
}
