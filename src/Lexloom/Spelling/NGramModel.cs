using System.Numerics;
using System.Runtime.InteropServices;

namespace Lexloom.Spelling;

/// <summary>The probability of a symbol after those before it, by interpolated Kneser-Ney smoothing.</summary>
/// <remarks>A state is the longest run of latest symbols that was seen in training.</remarks>
internal sealed class NGramModel
{
    /// <summary>The state before the first symbol.</summary>
    public const int Start = 1;

    private const int Empty = 0;

    // Reading is most of a search's time, and mostly waits for memory. In this open hash table a hit costs one
    // fetch, where a Dictionary and an array of values cost three.
    private readonly Gram[] grams;
    private readonly BackOff[] backOffs;
    private readonly float logUniform;

    private NGramModel(List<Gram> seen, BackOff[] backOffs, float logUniform)
    {
        (this.backOffs, this.logUniform) = (backOffs, logUniform);
        grams = new Gram[BitOperations.RoundUpToPowerOf2((uint)(2 * seen.Count + 1))];
        seen.ForEach(gram => grams[SlotOf(gram.Key)] = gram);
    }

    public static NGramModel Of(IEnumerable<int[]> sequences, int order, float discount)
    {
        var counts = new Counts(order);
        foreach (var sequence in sequences)
        {
            _ = sequence.Aggregate(Start, counts.Add);
        }

        return counts.Smooth(discount);
    }

    /// <summary>The log probability of the symbol. Moves the state past it.</summary>
    public float Read(ref int state, int symbol)
    {
        for (var logBackOff = 0f; ; state = backOffs[state].Shorter)
        {
            ref var gram = ref grams[SlotOf(Key(state, symbol))];
            if (gram.Key != 0)
            {
                state = gram.Next;
                return logBackOff + gram.LogProbability;
            }

            logBackOff += backOffs[state].LogWeight;
            if (state == Empty)
            {
                return logBackOff + logUniform;
            }
        }
    }

    // Never 0. The odd factor keeps keys distinct, and spreads them.
    private static long Key(int state, int symbol) => (((state + 1L) << 32) | (uint)symbol) * 0x2545F4914F6CDD1D;

    /// <summary>The slot that holds the key, or the empty one where it belongs.</summary>
    private int SlotOf(long key)
    {
        var slot = (int)((ulong)key >> 32) & (grams.Length - 1);
        while (grams[slot].Key != key && grams[slot].Key != 0)
        {
            slot = (slot + 1) & (grams.Length - 1);
        }

        return slot;
    }

    /// <param name="Next">The state after it.</param>
    private readonly record struct Gram(long Key, float LogProbability, int Next);

    /// <param name="Shorter">The same state without its oldest symbol.</param>
    private readonly record struct BackOff(float LogWeight, int Shorter);

    internal sealed class Counts(int order)
    {
        private readonly Dictionary<long, int> ids = [];
        private readonly List<Tally> tallies = [new(), new() { Length = 1 }];

        /// <summary>Counts the symbol after the state, and gives the next state.</summary>
        public int Add(int state, int symbol) => StateAfter(Count(state, symbol));

        public NGramModel Smooth(float discount)
        {
            var backOffs = new BackOff[tallies.Count];
            var probabilities = new float[tallies.Count];
            var uniform = probabilities[Empty] = 1f / (tallies[Empty].Followers + 1);
            for (var id = 0; id < backOffs.Length; id++)
            {
                var (tally, context) = (tallies[id], tallies[tallies[id].Context]);
                if (id > Start)
                {
                    probabilities[id] = (tally.Count - discount) / context.Total
                        + Reserve(context) * probabilities[tally.Shorter];
                }

                backOffs[id] = new(MathF.Log(Reserve(tally)), tally.Shorter);
            }

            var grams = ids.Select(gram =>
                new Gram(gram.Key, MathF.Log(probabilities[gram.Value]), StateAfter(gram.Value)));
            return new([.. grams], backOffs, MathF.Log(uniform));

            float Reserve(Tally context) => context.Total == 0 ? 1 : discount * context.Followers / context.Total;
        }

        private int StateAfter(int id) => tallies[id].Length == order ? tallies[id].Shorter : id;

        // A shorter n-gram is counted only when a longer one is new, which makes its count Kneser and Ney's.
        private int Count(int state, int symbol)
        {
            var isNew = !ids.TryGetValue(Key(state, symbol), out var id);
            if (isNew)
            {
                var shorter = state == Empty ? Empty : Count(tallies[state].Shorter, symbol);
                ids[Key(state, symbol)] = id = tallies.Count;
                tallies.Add(new() { Context = state, Shorter = shorter, Length = tallies[state].Length + 1 });
            }

            var all = CollectionsMarshal.AsSpan(tallies);
            all[id].Count++;
            all[state].Total++;
            all[state].Followers += isNew ? 1 : 0;
            return id;
        }

        private record struct Tally(int Context, int Shorter, int Length, int Count, int Total, int Followers);
    }
}
