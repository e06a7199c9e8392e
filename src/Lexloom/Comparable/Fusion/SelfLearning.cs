using Lexloom.Spelling;

namespace Lexloom.Comparable.Fusion;

/// <summary>The default method. Each round ranks words and then phrases, and teaches the next.</summary>
/// <param name="Rankings">For each unit that was asked for.</param>
/// <param name="Known">What the last round went by.</param>
internal sealed record SelfLearning(Dictionary<int, Ranking> Rankings, Knowledge Known)
{
    private const int Rounds = 3;
    private const int ListedAtFirst = 16;
    private const int ListedAtLast = 40;
    private const float LeastPhraseChance = 0.1f;

    /// <param name="spelling">Null to learn the changes of spelling from the texts.</param>
    public static SelfLearning Run(Comparison sides, FusionWeights weights, SpellingModel? spelling, Job job)
    {
        var initial = Knowledge.Initial(sides);
        var known = initial with { Likeness = spelling is null ? null : spelling.Likeness };
        for (var round = 1; ; round++)
        {
            job.Report("Comparing contexts", (round - 1.0) / Rounds);
            var spaces = new ContextSpace[sides.Indexes.Length];
            job.For(spaces.Length, kind => spaces[kind] =
                new(sides.SourceTables.All[kind], sides.TargetTables.All[kind],
                sides.Indexes[kind], known.Seeds, sides.Rows.AsSpan(0, sides.CommonWords)));
            var listed = round == Rounds ? ListedAtLast : ListedAtFirst;
            var words = Pass(sides, () => new(sides, spaces, known, listed), asPhrases: false, weights.Words, job);
            known = known with { Lexicon = initial.LexiconWith(words, sides.Target.WordCount) };
            var phrases = Pass(sides, () => new(sides, spaces, known, listed), asPhrases: true, weights.Phrases, job);
            if (round == Rounds)
            {
                job.Report("Comparing contexts", 1);
                return new(words.Concat(phrases).Where(ranking => sides.Wanted.Contains(ranking.Source))
                    .GroupBy(ranking => ranking.Source)
                    .ToDictionary(both => both.Key, both => both.MaxBy(ranking => ranking.BestChance)!), known);
            }

            var seeds = initial.SeedsWith(words[..sides.CommonWords], sides.Target.WordCount);
            known = new(seeds, known.Lexicon)
            {
                InPhrases = PairsInside(phrases[..CountCommon(sides, asPhrases: true)], sides, known),
                Likeness = known.Likeness ?? Knowledge.LearnSpelling(seeds, sides, job),
            };
        }
    }

    private static bool TakesPart(Comparison sides, int row, bool asPhrases) => asPhrases
        ? sides.Sources[sides.Rows[row]].Parts.Length > 1
        : sides.Sources[sides.Rows[row]].Words.Length == 1;

    private static int CountCommon(Comparison sides, bool asPhrases) =>
        Enumerable.Range(0, sides.CommonRows).Count(row => TakesPart(sides, row, asPhrases));

    private static Ranking[] Pass(Comparison sides, Func<PairMeasurer> create, bool asPhrases,
        PassWeights weights, Job job)
    {
        int[] rows = [.. Enumerable.Range(0, sides.Rows.Length).Where(row => TakesPart(sides, row, asPhrases))];
        var (rankings, measurers) = (new Ranking[rows.Length], new PairMeasurer?[job.Threads]);
        job.For(rows.Length, (index, worker) =>
            rankings[index] = (measurers[worker] ??= create()).Rank(rows[index], asPhrases, weights));
        Competition.Settle(rankings, CountCommon(sides, asPhrases), sides.Target.Units.Count, weights.Final, job);
        return rankings;
    }

    /// <summary>See <see cref="Knowledge.InPhrases"/>.</summary>
    private static Dictionary<(int, int), float> PairsInside(Ranking[] phrases, Comparison sides, Knowledge known)
    {
        var support = new Dictionary<(int, int), float>();
        var composer = new Composer(known.Lexicon, sides.Target.WordCount);
        foreach (var (source, _, bids) in phrases)
        {
            composer.Load(sides.Sources[source]);
            foreach (var bid in bids.TakeWhile(bid => bid.Chance >= LeastPhraseChance))
            {
                var pairing = composer.Pair(sides.Sources[source], sides.Targets[bid.Target], mayBeWhole: false);
                foreach (var pair in pairing.Source?.Length == pairing.Target?.Length ? pairing.Pairs() : [])
                {
                    support[pair] = support.GetValueOrDefault(pair) + bid.Chance;
                }
            }
        }

        return support;
    }
}
