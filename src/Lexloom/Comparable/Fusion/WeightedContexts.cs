using Lexloom.Comparable.Contexts;
using Lexloom.Comparable.Texts;

namespace Lexloom.Comparable.Fusion;

/// <summary>The three context vectors of each unit of a side, as the default method weights them.</summary>
internal sealed record WeightedContexts(ContextTable Near, ContextTable Wide, ContextTable Syntax)
{
    private const int NearReach = 2;
    private const int WideReach = 10;
    private const int SentencesReached = 3;

    // Mutual information overrates rare contexts, so their totals are raised to this power.
    private const double Flattening = 0.85;
    private const double LeastWeight = 0.25;

    // Adjectives and nouns modify a noun in one language as prepositional phrases do in another. So, in the order
    // of Relation, the classes are 0 for what modifies a noun, 1 for a subject, and 2 for what completes a verb.
    private static readonly int[] RelationClasses = [0, 0, 0, 1, 2, 0, 2];

    /// <summary>In the order of their signals.</summary>
    public ContextTable[] All => [Wide, Syntax, Near];

    public static WeightedContexts Of(Side side, HashSet<int> needed)
    {
        var counter = new ContextCounter(side, splitsCompounds: true) { IsNeeded = needed.Contains };
        float[] fading = [.. Enumerable.Range(1, WideReach).Select(distance => 1 / MathF.Sqrt(distance))];
        return new(Weigh(counter.Window(fading[..NearReach], 0)), Weigh(counter.Window(fading, SentencesReached)),
            Weigh(counter.Syntax(RelationClasses)));
    }

    /// <summary>Positive mutual information, discounted where it rests on few meetings.</summary>
    private static ContextTable Weigh(ContextTable counts)
    {
        var rows = counts.RowSums();
        var columns = Array.ConvertAll(counts.ColumnSums(), sum => sum > 0 ? Math.Pow(sum, Flattening) : 0);
        var total = columns.Sum();
        return counts.Map((row, column, count) =>
        {
            var weight = Math.Log(count * total / (rows[row] * Math.Max(columns[column], 0.1))) * count / (count + 1);
            return weight > LeastWeight ? weight : 0;
        });
    }
}
