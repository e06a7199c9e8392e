using System.Runtime.CompilerServices;
using Lexloom.Comparable.Texts;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Statistics;

namespace Lexloom.Comparable.Contexts;

/// <summary>Counts the content words that each unit of a side is seen with.</summary>
/// <param name="splitsCompounds">Whether the parts of a compound count as words too, as they would in English.</param>
internal sealed class ContextCounter(Side side, bool splitsCompounds)
{
    private readonly int[] wordAt = side.Words.At;
    private readonly int[]?[] partsOf =
        [.. side.Words.Units.Select(word => splitsCompounds && word.Parts.Length > 1 ? word.Parts : null)];

    /// <summary>How many segments, from the first, are counted.</summary>
    public int Segments { get; init; } = int.MaxValue;

    /// <summary>Which phrases are counted; the rows of others stay empty. Words always are, for the totals.</summary>
    public Predicate<int> IsNeeded { get; init; } = _ => true;

    /// <param name="weights">What a word counts for at each distance, from the nearest on.</param>
    /// <param name="sentences">How many sentences on either side the window may reach into.</param>
    public ContextTable Window(float[] weights, int sentences)
    {
        var forms = side.Corpus.Folded;
        return Count(1, (phrase, rows) =>
        {
            var last = Math.Min(phrase.Segment + sentences + 1, forms.SegmentCount);
            Walk(phrase.Start - 1, forms.Start(Math.Max(phrase.Segment - sentences, 0)) - 1, -1, weights, rows);
            Walk(phrase.End, forms.Start(last), 1, weights, rows);
        }, _ => 0);
    }

    /// <param name="classes">The class of each <see cref="Relation"/>. Those of one class are counted together.</param>
    public ContextTable Syntax(int[] classes)
    {
        // Each link is listed from both its ends, and the end is a part of the kind.
        var links = side.Links;
        int[] ends = [.. links.SelectMany(link => new[] { link.Head, link.Dependent })];
        var (endsAt, kinds) = (new Groups(ends, wordAt.Length), 2 * (classes.Max() + 1));
        return Count(kinds, (phrase, rows) =>
        {
            for (var position = phrase.Start; position < phrase.End; position++)
            {
                foreach (var end in endsAt[position])
                {
                    var other = ends[end ^ 1];
                    if ((other < phrase.Start || other >= phrase.End) && wordAt[other] is >= 0 and var word)
                    {
                        var kind = (2 * classes[(int)links[end / 2].Relation]) + (end % 2);
                        rows.Add((word * kinds) + kind, 1);
                        if (partsOf[word] is [.., var head])
                        {
                            rows.Add((head * kinds) + kind, 1);
                        }
                    }
                }
            }
        }, isHead => (2 * classes[(int)Relation.NounModifier]) + (isHead ? 0 : 1));
    }

    /// <param name="kindInCompound">The kind of another part, as seen from a part that is or is not the head.</param>
    private ContextTable Count(int kinds, Action<Phrase, SparseRows> addAround, Func<bool, int> kindInCompound)
    {
        var rows = new SparseRows(side.WordCount * kinds);
        foreach (var (id, unit) in side.Units.Index())
        {
            var counted = id < side.WordCount || IsNeeded(id) ? unit.Occurrences.Count : 0;
            for (var use = 0; use < counted && unit.Occurrences[use].Segment < Segments; use++)
            {
                addAround(unit.Occurrences[use], rows);
            }

            foreach (var compound in splitsCompounds ? unit.Compounds : Enumerable.Empty<int>())
            {
                var (parts, uses) = (side.Units[compound].Parts, side.Units[compound].Occurrences);
                var isHead = parts[^1] == id;
                foreach (var other in parts.Where(part => part != id))
                {
                    rows.Add((other * kinds) + kindInCompound(isHead), uses.Count);
                }

                // Only the head takes part in the compound's syntax.
                if (isHead || kinds == 1)
                {
                    uses.ForEach(phrase => addAround(phrase, rows));
                }
            }

            rows.EndRow();
        }

        return new(rows.ToMatrix(), side.WordCount, kinds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(int position, int stop, int step, float[] weights, SparseRows rows)
    {
        for (var distance = 0; position != stop && distance < weights.Length; position += step)
        {
            if (wordAt[position] is >= 0 and var word)
            {
                rows.Add(word, weights[distance]);
                foreach (var part in partsOf[word] ?? [])
                {
                    rows.Add(part, weights[distance]);
                }

                distance++;
            }
        }
    }
}
