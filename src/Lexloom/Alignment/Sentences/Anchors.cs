namespace Lexloom.Alignment.Sentences;

/// <summary>Finds, in near-linear time, points that the alignment of two documents very probably passes.</summary>
/// <remarks>
/// Two kinds of clue propose points: a rare word with its translation, and a run of sentences whose lengths rise and
/// fall alike, which needs no shared script. The heaviest chain of them that keeps the order of both texts is taken.
/// </remarks>
internal static class Anchors
{
    private const int MostOccurrences = 4;

    /// <returns>Points in order, strictly between <paramref name="start"/> and <paramref name="end"/>.</returns>
    public static List<Point> Find(BeadModel model, Point start, Point end)
    {
        var clues = RareWords(model, start, end).Concat(Rhythms(model, start, end))
            .AggregateBy(clue => clue.Point, 0.0, (sum, clue) => sum + clue.Weight).ToDictionary();

        var chain = HeaviestChain([.. clues.Select(clue => (clue.Key, clue.Value))], start, end);

        // A true clue has others beside it on its diagonal; a chance one stands alone.
        return [.. chain.Where((point, i) =>
            i > 0 && i + 1 < chain.Count && InStep(chain[i - 1], point) && InStep(point, chain[i + 1]))];
    }

    private static bool InStep(Point from, Point to)
    {
        var (down, across) = (to.Source - from.Source, to.Target - from.Target);
        return Math.Abs(down - across) <= 1 + Math.Sqrt(Math.Min(down, across));
    }

    private static IEnumerable<(Point Point, double Weight)> RareWords(BeadModel model, Point start, Point end)
    {
        var targets = RareOccurrences(model.Target, start.Target, end.Target);
        return
            from word in RareOccurrences(model.Source, start.Source, end.Source)
            from translation in model.Lexicon.Forward[word.Key].ToArray()
            let others = targets.GetValueOrDefault(translation.Word, [])
            where Math.Abs(others.Count - word.Value.Count) <= 1
            from source in word.Value
            from target in others
            select (new Point(source, target), 1.0 / Math.Max(word.Value.Count, others.Count));
    }

    private static Dictionary<int, List<int>> RareOccurrences(Side side, int start, int end)
    {
        var sentencesOf = new Dictionary<int, List<int>>();
        for (var sentence = start; sentence < end; sentence++)
        {
            foreach (var word in side.Words[sentence])
            {
                if (!sentencesOf.TryGetValue(word, out var sentences))
                {
                    sentencesOf[word] = [sentence];
                }
                else if (sentences.Count <= MostOccurrences && sentences[^1] != sentence)
                {
                    sentences.Add(sentence);
                }
            }
        }

        return sentencesOf.Where(word => word.Value.Count <= MostOccurrences).ToDictionary();
    }

    private static IEnumerable<(Point Point, double Weight)> Rhythms(BeadModel model, Point start, Point end)
    {
        // Long enough that a rhythm meets only a few others by chance.
        var steps = Math.Max(int.Log2(end.Target - start.Target + 1), 8);
        var targets = RhythmsOf(model.Target, start.Target, end.Target, steps)
            .ToLookup(run => run.Rhythm, run => run.Start);
        return
            from run in RhythmsOf(model.Source, start.Source, end.Source, steps)
            from target in targets[run.Rhythm].Take(64)
            where Enumerable.Range(1, steps + 1)
                .Sum(i => model.Lengths.Score(run.Start + i, 1, target + i, 1)) > 0.8 * steps
            select (new Point(run.Start + steps / 2, target + steps / 2), 1.0);
    }

    /// <summary>For each run of sentences, a bit a step: whether the next sentence is longer.</summary>
    private static IEnumerable<(int Start, int Rhythm)> RhythmsOf(Side side, int start, int end, int steps)
    {
        var rhythm = 0;
        for (var next = start + 1; next < end; next++)
        {
            rhythm = (rhythm << 1 | (side.Length(next, 1) > side.Length(next - 1, 1) ? 1 : 0)) & ((1 << steps) - 1);
            if (next - steps >= start)
            {
                yield return (next - steps, rhythm);
            }
        }
    }

    /// <summary>The heaviest increasing subsequence, with a Fenwick tree of the best chain below each target.</summary>
    private static List<Point> HeaviestChain((Point Point, double Weight)[] clues, Point start, Point end)
    {
        // Falling targets within one source sentence keep a chain from using that sentence twice.
        Array.Sort(clues, (a, b) => (a.Point.Source, b.Point.Target).CompareTo((b.Point.Source, a.Point.Target)));
        var tree = new (double Weight, int Clue)[end.Target - start.Target + 1];
        var before = new int[clues.Length];
        foreach (var (clue, (point, weight)) in clues.Index())
        {
            var best = BestBelow(point.Target);
            before[clue] = best.Clue;
            for (var node = point.Target - start.Target + 1; node < tree.Length; node += node & -node)
            {
                tree[node] = best.Weight + weight > tree[node].Weight ? (best.Weight + weight, clue) : tree[node];
            }
        }

        var chain = new List<Point>();
        for (var clue = BestBelow(end.Target).Clue; clue >= 0; clue = before[clue])
        {
            chain.Add(clues[clue].Point);
        }

        chain.Reverse();
        return chain;

        (double Weight, int Clue) BestBelow(int target)
        {
            var best = (Weight: 0.0, Clue: -1);
            for (var node = target - start.Target; node > 0; node -= node & -node)
            {
                best = tree[node].Weight > best.Weight ? tree[node] : best;
            }

            return best;
        }
    }
}
