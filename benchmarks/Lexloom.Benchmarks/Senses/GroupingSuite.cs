using System.Text.RegularExpressions;
using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel;
using Lexloom.Parallel.Ranking;
using Lexloom.Senses;

namespace Lexloom.Benchmarks.Senses;

/// <summary>Tests the grouping with no labels, on a memory that is rewritten so that the answer is known.</summary>
/// <remarks>
/// The rewritten memory is tagged and aligned afresh. Several trials, on different words, share one run.
/// </remarks>
internal static partial class GroupingSuite
{
    private const string Set = "libreoffice-en-fr";
    private const int RunsOfSeed = 5;
    private const int TrialsInRun = 20;

    // The words are nouns that nearly always have the same one-word translation.
    private const int FewestUses = 20;
    private const double LeastShare = 0.8;

    // A word that stands alone in less than this share of its uses is a piece of a fixed phrase: "quotation mark".
    private const double LeastShareAlone = 0.2;

    private static readonly int[] Seeds = [1, 2, 3, 4, 5];

    public static void Run(Bench bench)
    {
        var path = bench.Data("glossary", Set, "bitext.tsv.gz");
        var (bitext, words) = (StudiedMemory.Read(path), PlainWords(new(path)));
        Word[] free = [.. words.Where(word => word.StandsAlone)];
        MarkdownTable.Start($"Grouping on {Set}: right in {RunsOfSeed * TrialsInRun} trials, for each seed", "Method",
            "Nouns", "Merged words are parted", "and have no third sense", "Renamed halves are joined",
            "and have no second sense");
        Row(SenseMethod.Contrast, $"{free.Length} that stand alone", free, Seeds);
        Row(SenseMethod.Contrast, $"all {words.Length}", words, Seeds);
        Row(SenseMethod.Apidianaki, $"all {words.Length}", words, Seeds[..1]);
        Row(SenseMethod.Mirrors, $"all {words.Length}", words, Seeds[..1]);

        void Row(SenseMethod method, string name, Word[] nouns, int[] seeds)
        {
            var outcomes = Array.ConvertAll(seeds, seed => Try(method, bitext, [.. nouns], new(seed)));
            MarkdownTable.Row(method.ToString().ToLowerInvariant(), name,
                Counts(one => one is { IsMerge: true, IsRight: true }),
                Counts(one => one is { IsMerge: true, IsRight: true, IsExact: true }),
                Counts(one => one is { IsMerge: false, IsRight: true }),
                Counts(one => one is { IsMerge: false, IsRight: true, IsExact: true }));

            string Counts(Func<Outcome, bool> test) => string.Join(", ", outcomes.Select(own => own.Count(test)));
        }
    }

    private static List<Outcome> Try(SenseMethod method, Bitext bitext, Word[] words, Random random)
    {
        var outcomes = new List<Outcome>();
        for (var run = 0; run < RunsOfSeed; run++)
        {
            random.Shuffle(words);
            var (rewritten, trials) = Rewrite(bitext, words, random);
            var study = SenseStudy.Run([rewritten], trials.ConvertAll(trial => trial.Term), new(method), new());
            outcomes.AddRange(trials.Zip(study.Glossary.Entries, (trial, entry) =>
                new Outcome(trial.IsMerge, trial.IsMetBy(entry), entry.Senses.Count == (trial.IsMerge ? 2 : 1))));
        }

        return outcomes;
    }

    private static Word[] PlainWords(StudiedMemory studied) =>
    [
        .. (from one in studied.Terms
            where one.Term.PartOfSpeech == PartOfSpeech.Noun && IsPlain(one.Term.Text) && one.Offers.Count == 1
            let translation = one.Offers[0].Translation!
            where translation.Evidence is { Count: >= FewestUses, Share: >= LeastShare }
                && IsPlain(translation.Term.Text)
            let uses = one.Offers[0].Equivalent!.Uses
            let alone = uses.Count(use => Edges.IsWhole(studied.Memory.Source, use.Source))
            select new Word(one.Term.Text, translation.Term.Text, alone >= LeastShareAlone * uses.Length))
        .DistinctBy(word => word.Target),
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

        var pairs = bitext.Pairs.Select(pair => new SegmentPair(Replace(pair.Source, merged),
            random.Next(2) == 0 ? pair.Target : Replace(pair.Target, renamed)));
        return (new(pairs, bitext.SourceLanguage, bitext.TargetLanguage), trials);
    }

    private static string Invent(Random random) =>
        string.Concat(Enumerable.Range(0, 4)
            .Select(_ => $"{"bdfgklmnprtvz"[random.Next(13)]}{"aiou"[random.Next(4)]}")) + "n";

    /// <summary>Replaces words and their plurals in -s, and keeps a first capital.</summary>
    private static string Replace(string text, Dictionary<string, string> others) => Letters().Replace(text, match =>
    {
        var word = match.Value.ToLowerInvariant();
        var other = others.GetValueOrDefault(word)
            ?? (word is [.. var singular, 's'] && others.TryGetValue(singular, out var found) ? found + "s" : null);
        return other is null ? match.Value
            : char.IsUpper(match.Value[0]) ? char.ToUpperInvariant(other[0]) + other[1..]
            : other;
    });

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    private sealed record Word(string Source, string Target, bool StandsAlone);

    /// <param name="IsExact">Whether no further sense was found.</param>
    private sealed record Outcome(bool IsMerge, bool IsRight, bool IsExact);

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
