using Lexloom.Statistics;

namespace Lexloom.Alignment.Sentences;

/// <summary>
/// Word translations in both directions, from what was known and from the sure pairs of an alignment.
/// </summary>
/// <remarks>
/// Words that attract each other are linked one to one in each pair, best first (competitive linking: Melamed, 2000).
/// A new pair's first link does not count: it would only confirm the bead that it came from.
/// </remarks>
internal sealed record BeadLexicon(WordTable Forward, WordTable Backward)
{
    private const int CandidatesPerWord = 6;
    private const double LeastAssociation = 12;

    // What is known from the start weighs as much as this many beads.
    private const double BeliefWeight = 4;

    public static BeadLexicon Learn(Side source, Side target, IReadOnlyList<KeyPair> known, IReadOnlyList<Bead> beads,
        Job job)
    {
        var sourceWords = beads.Select(bead => Distinct(source.WordsOf(bead.SourceStart, bead.SourceCount))).ToArray();
        var targetWords = beads.Select(bead => Distinct(target.WordsOf(bead.TargetStart, bead.TargetCount))).ToArray();
        var (sourceBeads, targetBeads) = (Index(source, sourceWords), Index(target, targetWords));

        var candidates = Candidates(known, sourceBeads, targetBeads, targetWords, job);
        var links = Link(candidates, sourceWords, targetWords, sourceBeads.Length, targetBeads.Length);
        var reversed = Array.ConvertAll(candidates, pair => new KeyPair(pair.Target, pair.Source, pair.Belief));
        return new(Table(source, target, candidates, links, sourceBeads),
            Table(target, source, reversed, links, targetBeads));
    }

    private static WordTable Table(Side side, Side other, KeyPair[] pairs, int[] links, List<int>[] beads) =>
        new(side, other, pairs.Zip(links, (pair, count) =>
        {
            // A word seen ten times cannot always be translated by one that is seen twice.
            var supply = Math.Min((double)other.Frequencies[pair.Target] / side.Frequencies[pair.Source], 1);
            var evidence = pair.Belief > 0 ? count + BeliefWeight * pair.Belief * supply : count - 1;
            return (pair.Source, pair.Target, evidence / (beads[pair.Source].Count + BeliefWeight));
        }));

    /// <summary>The known pairs and each word's closest associates, best first.</summary>
    private static KeyPair[] Candidates(IReadOnlyList<KeyPair> known, List<int>[] sourceBeads,
        List<int>[] targetBeads, int[][] targetWords, Job job)
    {
        var knownBySource = known.ToLookup(pair => pair.Source);
        var rows = new (KeyPair Pair, double Score)[sourceBeads.Length][];
        var scratch = new int[job.Threads][];
        job.For(rows.Length, (word, worker) =>
        {
            var together = scratch[worker] ??= new int[targetBeads.Length];
            var met = new List<int>();
            foreach (var bead in sourceBeads[word])
            {
                foreach (var other in targetWords[bead])
                {
                    if (together[other]++ == 0)
                    {
                        met.Add(other);
                    }
                }
            }

            double Attraction(int other) => Association.LogLikelihood(Contingency.FromMargins(
                together[other], sourceBeads[word].Count, targetBeads[other].Count, targetWords.Length));

            var learned = met.Where(other => together[other] >= Math.Max(2, sourceBeads[word].Count / 50))
                .Select(other => (Pair: new KeyPair(word, other, 0), Score: Attraction(other)))
                .Where(found => found.Score >= LeastAssociation)
                .OrderByDescending(found => found.Score).Take(CandidatesPerWord);
            rows[word] = [.. knownBySource[word]
                .Select(pair => (Pair: pair, Score: Attraction(pair.Target) + LeastAssociation * pair.Belief))
                .Concat(learned).DistinctBy(found => found.Pair.Target)];
            met.ForEach(other => together[other] = 0);
        });
        return [.. rows.SelectMany(row => row).OrderByDescending(found => found.Score).Select(found => found.Pair)];
    }

    /// <summary>In how many beads each candidate is linked.</summary>
    private static int[] Link(KeyPair[] candidates, int[][] sourceWords, int[][] targetWords, int sourceCount,
        int targetCount)
    {
        var ranks = Enumerable.Range(0, candidates.Length).ToLookup(rank => candidates[rank].Source);
        var ranksOf = Enumerable.Range(0, sourceCount).Select(word => ranks[word].ToArray()).ToArray();
        var links = new int[candidates.Length];

        // A word is free while it holds the number of the current bead.
        var (freeSource, freeTarget) = (new int[sourceCount], new int[targetCount]);
        var present = new List<int>();
        for (var bead = 1; bead <= sourceWords.Length; bead++)
        {
            foreach (var word in targetWords[bead - 1])
            {
                freeTarget[word] = bead;
            }

            present.Clear();
            foreach (var word in sourceWords[bead - 1])
            {
                freeSource[word] = bead;
                foreach (var rank in ranksOf[word])
                {
                    if (freeTarget[candidates[rank].Target] == bead)
                    {
                        present.Add(rank);
                    }
                }
            }

            present.Sort();
            foreach (var rank in present)
            {
                var pair = candidates[rank];
                if (freeSource[pair.Source] == bead && freeTarget[pair.Target] == bead)
                {
                    freeSource[pair.Source] = freeTarget[pair.Target] = 0;
                    links[rank]++;
                }
            }
        }

        return links;
    }

    private static int[] Distinct(ReadOnlySpan<int> words) => [.. words.ToArray().Distinct()];

    /// <summary>The beads that hold each word.</summary>
    private static List<int>[] Index(Side side, int[][] wordsByBead)
    {
        var beads = side.Frequencies.Select(_ => new List<int>()).ToArray();
        foreach (var (bead, words) in wordsByBead.Index())
        {
            Array.ForEach(words, word => beads[word].Add(bead));
        }

        return beads;
    }
}
