namespace Lexloom.Parallel.Ranking;

/// <summary>Which target words keep one term company. An instance is one thread's scratch space.</summary>
internal sealed class Company(AlignedMemory memory, TargetIndex index)
{
    private readonly int[] together = new int[index.WordCount];
    private readonly int[] lastPair = new int[index.WordCount];
    private readonly bool[] hasTerm = new bool[memory.Pairs.Count];
    private readonly List<int> words = [];
    private readonly List<int> pairs = [];

    /// <summary>How many pairs have the term.</summary>
    public int PairCount => pairs.Count;

    public bool HasTerm(int pair) => hasTerm[pair];

    /// <summary>The share of the term's other pairs that have a word, beyond chance. 0 for a term seen once.</summary>
    public float Presence(int word) =>
        Math.Max((together[word] - 1f) / pairs.Count - (float)index.Frequency(word) / hasTerm.Length, 0);

    /// <summary>The share of the term's pairs that lack a word.</summary>
    public float Absence(int word) => 1 - (float)together[word] / pairs.Count;

    /// <summary>The share of a word's occurrences that are beside the term.</summary>
    public float Loyalty(int word) => together[word] / (index.Frequency(word) + 1f);

    /// <summary>Forgets the last term, and counts for this one.</summary>
    public void Count(Use[] uses)
    {
        words.ForEach(word => together[word] = 0);
        pairs.ForEach(pair => hasTerm[pair] = false);
        words.Clear();
        pairs.Clear();
        foreach (var use in uses)
        {
            if (!hasTerm[use.Pair])
            {
                hasTerm[use.Pair] = true;
                pairs.Add(use.Pair);
                CountPair(use.Pair);
            }
        }
    }

    private void CountPair(int pair)
    {
        foreach (var word in index.WordAt[memory.Target.Folded.Start(pair)..memory.Target.Folded.Start(pair + 1)])
        {
            if (together[word] == 0)
            {
                words.Add(word);
            }

            together[word] += together[word] == 0 || lastPair[word] != pair ? 1 : 0;
            lastPair[word] = pair;
        }
    }
}
