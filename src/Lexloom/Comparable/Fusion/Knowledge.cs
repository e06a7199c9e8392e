using Lexloom.Spelling;

namespace Lexloom.Comparable.Fusion;

/// <summary>What is believed about words so far. Each round starts from it and improves it.</summary>
/// <param name="Seeds">The pairs through which contexts are compared.</param>
/// <param name="Lexicon">For each source word, what may stand for it inside a phrase.</param>
internal sealed record Knowledge(Seed[] Seeds, Affinity[]?[] Lexicon)
{
    private const float LeastLikeness = 0.8f;
    private const float ListedAffinity = 0.8f;
    private const float InitialTrust = 0.3f;
    private const float LeastSeedWeight = 0.12f;

    // An affinity falls from 1 to 0 as the log of a pair's chances falls by this much.
    private const float LogRange = 16;
    private const int MostAffinities = 25;
    private const int FewestToLearnSpelling = 50;
    private const int MostToLearnSpelling = 800;

    /// <summary>For a pair of words, the summed chances of the phrase translations that pair them.</summary>
    public Dictionary<(int Source, int Target), float> InPhrases { get; init; } = [];

    /// <summary>How alike two words are by the usual changes of spelling; null while those are not known.</summary>
    public Func<string, string, double>? Likeness { get; init; }

    /// <summary>The dictionary's words, look-alikes, and the numbers and symbols that both texts have.</summary>
    public static Knowledge Initial(Comparison sides)
    {
        var (source, target) = (sides.Source, sides.Target);
        List<(int Source, int Target)> listed =
        [
            .. from entry in sides.Dictionary.Translations
               from unit in entry
               where entry.Key < source.WordCount && unit < target.WordCount
               select (entry.Key, unit),
        ];
        var symbols = sides.SameInSource.Select((same, word) => (Source: same, Target: word))
            .Where(pair => pair.Source >= 0 && target.Units[pair.Target].IsSymbol);
        var pairs = listed.Union(ClosestSpellings(sides)).Union(symbols)
            .Where(pair => source.Units[pair.Source].Count > 1 && target.Units[pair.Target].Count > 1).ToList();
        var lexicon = new Affinity[]?[source.WordCount];
        foreach (var entry in listed.GroupBy(pair => pair.Source))
        {
            lexicon[entry.Key] = [.. entry.Select(pair => new Affinity(pair.Target, ListedAffinity))];
        }

        // A word with many translations says less about each.
        var sources = pairs.CountBy(pair => pair.Source).ToDictionary();
        var targets = pairs.CountBy(pair => pair.Target).ToDictionary();
        return new([.. pairs.Select(pair => new Seed(pair.Source, pair.Target,
            1 / MathF.Sqrt(sources[pair.Source] * targets[pair.Target])))], lexicon);
    }

    /// <summary>The initial lexicon with each word's likeliest candidates added.</summary>
    public Affinity[]?[] LexiconWith(Ranking[] words, int targetWords)
    {
        var lexicon = (Affinity[]?[])Lexicon.Clone();
        foreach (var (source, _, bids) in words.Where(word => word.Source < lexicon.Length))
        {
            // A word has other senses in phrases, so a good candidate counts even where another is better.
            lexicon[source] =
            [
                .. Lexicon[source] ?? [],
                .. bids.Where(bid => bid.Target < targetWords).Take(MostAffinities)
                    .Select(bid => new Affinity(bid.Target,
                        1 + (MathF.Log((bid.Chance + 1e-9f) / (1 + MathF.Exp(-bid.Alone))) / LogRange)))
                    .Where(affinity => affinity.Value > 0),
            ];
        }

        return lexicon;
    }

    /// <summary>The initial seeds, trusted less, and the likely translations of a round.</summary>
    public Seed[] SeedsWith(IEnumerable<Ranking> words, int targetWords) =>
    [
        .. words.SelectMany(word => word.Bids, (word, bid) => new Seed(word.Source, bid.Target, bid.Chance))
            .Concat(Seeds.Select(seed => seed with { Weight = seed.Weight * InitialTrust }))
            .Where(seed => seed.Weight >= LeastSeedWeight && seed.Target < targetWords)
            .OrderByDescending(seed => seed.Weight).DistinctBy(seed => (seed.Source, seed.Target)),
    ];

    /// <summary>Learns the usual changes of spelling from the seeds; null if too few of them are related.</summary>
    public static Func<string, string, double>? LearnSpelling(Seed[] seeds, Comparison sides, Job job)
    {
        WordPair[] pairs = [.. seeds.Where(seed => seed.Weight > 0.5)
            .Select(seed => (Source: sides.Sources[seed.Source], Target: sides.Targets[seed.Target]))
            .Where(pair => pair is (not null, not null) && pair.Source.Text != pair.Target.Text
                && pair.Source.Spelled.Likeness(pair.Target.Spelled) >= 0.5)
            .Take(MostToLearnSpelling).Select(pair => new WordPair(pair.Source.Text, pair.Target.Text))];
        return pairs.Length < FewestToLearnSpelling ? null
            : new EditCosts(AlignedPair.Align(pairs, new(job.Threads, null, job.CancellationToken)).Pairs).Likeness;
    }

    /// <summary>The pairs of words that are each other's closest spelling.</summary>
    private static IEnumerable<(int Source, int Target)> ClosestSpellings(Comparison sides) =>
        (from row in Enumerable.Range(0, sides.CommonWords)
         from column in sides.SpelledAlike[row].Take(1)
         let pair = (Source: sides.Rows[row], Target: sides.Columns[column])
         let likeness = sides.Sources[pair.Source].Spelled.Likeness(sides.Targets[pair.Target].Spelled)
         where likeness >= LeastLikeness
         orderby likeness descending
         select pair).DistinctBy(pair => pair.Target);
}
