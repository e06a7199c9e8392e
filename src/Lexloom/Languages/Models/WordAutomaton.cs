using System.Runtime.CompilerServices;
using Lexloom.Storage;

namespace Lexloom.Languages.Models;

/// <summary>A fixed map from words to numbers that shares their beginnings and their endings.</summary>
/// <remarks>A minimal acyclic automaton: half a million inflected forms take about a megabyte. A state is a run of
/// arcs in the order of their labels. An arc labelled NUL ends a word, and holds its number in place of a target.
/// </remarks>
internal sealed class WordAutomaton
{
    private const char End = '\0';

    private readonly char[] labels;

    // Twice the target, plus 1 on the last arc of a state.
    private readonly int[] arcs;
    private readonly int root;

    private WordAutomaton(char[] labels, int[] arcs, int root) =>
        (this.labels, this.arcs, this.root) = (labels, arcs, root);

    /// <param name="entries">Words, each with a number that is not negative.</param>
    public static WordAutomaton Build(IEnumerable<KeyValuePair<string, int>> entries)
    {
        var sorted = entries.Where(entry => !entry.Key.Contains(End)).ToArray();
        Array.Sort(sorted, (a, b) => string.CompareOrdinal(a.Key, b.Key));
        var (labels, arcs, states) = (new List<char>(), new List<int>(), new Dictionary<string, int>());
        var root = sorted.Length == 0 ? -1 : State(0, sorted.Length, 0);
        return new([.. labels], [.. arcs], root);

        // The state that the words from start to end reach after their common first letters. Equal states are one.
        int State(int start, int end, int depth)
        {
            var own = new List<(char Label, int Target)>();
            for (int first = start, next; first < end; first = next)
            {
                var label = LabelOf(first);
                for (next = first + 1; next < end && LabelOf(next) == label;)
                {
                    next++;
                }

                own.Add((label, label == End ? sorted[first].Value : State(first, next, depth + 1)));
            }

            var signature =
                string.Concat(own.Select(arc => $"{arc.Label}{(char)arc.Target}{(char)(arc.Target >> 16)}"));
            if (states.TryAdd(signature, arcs.Count))
            {
                labels.AddRange(own.Select(arc => arc.Label));
                arcs.AddRange(own.Select(arc => 2 * arc.Target));
                arcs[^1]++;
            }

            return states[signature];

            char LabelOf(int word) => depth < sorted[word].Key.Length ? sorted[word].Key[depth] : End;
        }
    }

    public static WordAutomaton Read(BinaryReader reader) =>
        new(reader.ReadArray<char>(), reader.ReadArray<int>(), reader.ReadInt32());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(labels);
        writer.WriteArray(arcs);
        writer.Write(root);
    }

    /// <summary>The word's number, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(ReadOnlySpan<char> word)
    {
        var state = root;
        for (var i = 0; i < word.Length && state >= 0; i++)
        {
            state = word[i] == End ? -1 : Follow(state, word[i]);
        }

        return state < 0 ? -1 : Follow(state, End);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Follow(int arc, char label)
    {
        while (labels[arc] < label && (arcs[arc] & 1) == 0)
        {
            arc++;
        }

        return labels[arc] == label ? arcs[arc] >> 1 : -1;
    }
}
