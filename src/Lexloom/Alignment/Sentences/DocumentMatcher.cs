namespace Lexloom.Alignment.Sentences;

/// <summary>
/// Proposes which document translates which, by their lengths and the numbers, names and cognates they share.
/// </summary>
/// <remarks>A proposal is only that: aligning the two shows whether it holds.</remarks>
internal static class DocumentMatcher
{
    private const int CandidatesPerDocument = 5;

    // Lets length decide between scripts that share no word.
    private const double BaseSimilarity = 0.02;

    /// <summary>Pairs of indices, the most alike first. No document is in two.</summary>
    /// <param name="mayPair">Rules out pairs, such as those already tried.</param>
    public static List<(int Source, int Target)> Match(IReadOnlyList<Sentence[]> sources,
        IReadOnlyList<Sentence[]> targets, Func<int, int, bool> mayPair)
    {
        var (sourceKeys, targetKeys) = (KeysOf(sources), KeysOf(targets));
        var (inSources, inTargets) = (Holders(sourceKeys), Holders(targetKeys));
        var targetNorms = Array.ConvertAll(targetKeys, Norm);
        var candidates = new List<(int Source, int Target, double Score)>();
        foreach (var (source, keys) in sourceKeys.Index())
        {
            var shared = new double[targets.Count];
            foreach (var key in keys)
            {
                var weight = Weight(key);
                foreach (var target in inTargets[key])
                {
                    shared[target] += weight;
                }
            }

            var norm = Norm(keys);
            candidates.AddRange(Enumerable.Range(0, targets.Count).Where(target => mayPair(source, target))
                .Select(target => (source, target, Score: (shared[target] / norm / targetNorms[target] + BaseSimilarity)
                    * Math.Sqrt(Likeness(sources[source].Length, targets[target].Length))))
                .OrderByDescending(candidate => candidate.Score).Take(CandidatesPerDocument));
        }

        var pairs = new List<(int Source, int Target)>();
        var (sourceTaken, targetTaken) = (new bool[sources.Count], new bool[targets.Count]);
        foreach (var (source, target, _) in candidates.OrderByDescending(candidate => candidate.Score))
        {
            if (!sourceTaken[source] && !targetTaken[target])
            {
                sourceTaken[source] = targetTaken[target] = true;
                pairs.Add((source, target));
            }
        }

        return pairs;

        // The square of the inverse document frequency. A key that one language lacks says nothing.
        double Weight(string key) => inSources.Contains(key) && inTargets.Contains(key)
            ? Math.Pow(Math.Log(
                (sources.Count + targets.Count + 1.0) / (inSources[key].Count() + inTargets[key].Count())), 2)
            : 0;

        double Norm(string[] keys) => Math.Sqrt(keys.Sum(Weight) + 1);
    }

    private static double Likeness(int one, int other) => (Math.Min(one, other) + 1.0) / (Math.Max(one, other) + 1);

    private static string[][] KeysOf(IReadOnlyList<Sentence[]> documents) =>
        [.. documents.Select(document => new Side(document).Words.Vocabulary.Words.ToArray())];

    private static ILookup<string, int> Holders(string[][] keys) => keys.Index()
        .SelectMany(document => document.Item, (document, key) => (key, document.Index))
        .ToLookup(held => held.key, held => held.Index);
}
