using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Statistics;

namespace Lexloom.Alignment.Words;

/// <summary>
/// Gives a slot to each pair of words that meet, and maps every cell of every piece to its slot, so that training
/// reads and counts through flat arrays and never hashes.
/// </summary>
/// <remarks>
/// A piece has a row for each source token and in it a cell for each target token. A cell is two bytes, added to its
/// row's first slot. A word that meets more words than two bytes can count starts a further run of slots.
/// </remarks>
internal sealed class CellTable
{
    // A block is also what a thread takes at a time.
    private const int CellsInBlock = 1 << 16;
    private const int LongestRun = ushort.MaxValue - Piece.Longest;

    private readonly (int Block, int Offset, int FirstRow)[] places;
    private readonly List<int> blockStarts = [0];
    private readonly List<ushort[]> blocks = [];
    private readonly int[][] partners;
    private readonly int[] firstSlotOfWord;
    private readonly int[] firstSlotOfRow;

    public CellTable(EncodedCorpus source, EncodedCorpus target, Piece[] pieces, Job job)
    {
        (Source, Target, Pieces) = (source, target, pieces);
        places = new (int, int, int)[pieces.Length];
        firstSlotOfRow = new int[AllocateBlocks()];
        partners = new int[source.Vocabulary.Count][];
        firstSlotOfWord = new int[partners.Length + 1];
        FillRows(job);
    }

    public EncodedCorpus Source { get; }

    public EncodedCorpus Target { get; }

    public Piece[] Pieces { get; }

    public int SlotCount => firstSlotOfWord[^1];

    public int BlockCount => blocks.Count;

    /// <summary>The pieces of a block. All the windows on one pair are in the same block.</summary>
    public (int Start, int End) Block(int block) => (blockStarts[block], blockStarts[block + 1]);

    /// <summary>The target word of each of a source word's slots, which follow each other from its first.</summary>
    public ReadOnlySpan<int> Partners(int sourceWord) => partners[sourceWord];

    public int FirstSlot(int sourceWord) => firstSlotOfWord[sourceWord];

    /// <summary>What to add to the cells of each row of a piece.</summary>
    public ReadOnlySpan<int> FirstSlots(int piece) =>
        firstSlotOfRow.AsSpan(places[piece].FirstRow, Pieces[piece].SourceLength);

    public Span<ushort> Cells(int piece) =>
        blocks[places[piece].Block].AsSpan(places[piece].Offset, Pieces[piece].CellCount);

    /// <returns>How many rows there are.</returns>
    private int AllocateBlocks()
    {
        var (used, rows) = (0, 0);
        for (var piece = 0; piece < Pieces.Length; piece++)
        {
            places[piece] = (blocks.Count, used, rows);
            used += Pieces[piece].CellCount;
            rows += Pieces[piece].SourceLength;
            if (piece + 1 == Pieces.Length || (used >= CellsInBlock && Pieces[piece + 1].Pair != Pieces[piece].Pair))
            {
                blocks.Add(GC.AllocateUninitializedArray<ushort>(used));
                blockStarts.Add(piece + 1);
                used = 0;
            }
        }

        return rows;
    }

    // Visiting one source word at a time lets a plain array over the target words stand in for a hash table.
    private void FillRows(Job job)
    {
        var (words, pieceOfRow) = (new int[firstSlotOfRow.Length], new int[firstSlotOfRow.Length]);
        for (var index = 0; index < Pieces.Length; index++)
        {
            var (piece, first) = (Pieces[index], places[index].FirstRow);
            Source.Ids.Slice(piece.SourceStart, piece.SourceLength).CopyTo(words.AsSpan(first));
            pieceOfRow.AsSpan(first, piece.SourceLength).Fill(index);
        }

        var rowsOfWord = new Groups(words, partners.Length);
        var runs = new Run?[job.Threads];
        job.For(partners.Length, (word, worker) =>
            partners[word] = Fill(rowsOfWord[word], pieceOfRow, runs[worker] ??= new(Target.Vocabulary.Count)));
        for (var word = 0; word < partners.Length; word++)
        {
            firstSlotOfWord[word + 1] = checked(firstSlotOfWord[word] + partners[word].Length);
        }

        for (var row = 0; row < words.Length; row++)
        {
            firstSlotOfRow[row] += firstSlotOfWord[words[row]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Fill(ReadOnlySpan<int> rows, int[] pieceOfRow, Run run)
    {
        int[] earlier = [];
        for (var start = 0; start < rows.Length; start += run.Batch.Length)
        {
            // A word's rows lie far apart. Touching a batch of them first lets the waits for memory overlap.
            var batch = run.Batch.AsSpan(0, Math.Min(run.Batch.Length, rows.Length - start));
            for (var next = 0; next < batch.Length; next++)
            {
                var row = rows[start + next];
                var (piece, (block, offset, firstRow)) = (Pieces[pieceOfRow[row]], places[pieceOfRow[row]]);
                batch[next] = (block, offset + (row - firstRow) * piece.TargetLength, piece.TargetStart,
                    piece.TargetLength);
            }

            foreach (var (block, offset, targetStart, _) in batch)
            {
                blocks[block][offset] = (ushort)Target.Ids[targetStart];
            }

            for (var next = 0; next < batch.Length; next++)
            {
                earlier = run.Count > LongestRun ? run.Take(earlier) : earlier;
                if (earlier.Length > 0)
                {
                    firstSlotOfRow[rows[start + next]] = earlier.Length;
                }

                var (block, offset, targetStart, length) = batch[next];
                run.Number(Target.Ids.Slice(targetStart, length), blocks[block].AsSpan(offset));
            }
        }

        return run.Take(earlier);
    }

    /// <summary>Numbers target words in the order in which they are met.</summary>
    private sealed class Run(int wordCount)
    {
        // 1 + each word's number, or 0 if it has none yet.
        private readonly ushort[] ranks = new ushort[wordCount];
        private readonly int[] met = new int[Math.Min(wordCount, ushort.MaxValue) + 1];

        public int Count { get; private set; }

        public (int Block, int Offset, int TargetStart, int Length)[] Batch { get; } = new (int, int, int, int)[32];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Number(ReadOnlySpan<int> words, Span<ushort> numbers)
        {
            var count = Count;
            for (var j = 0; j < words.Length; j++)
            {
                // Whether a word is new is hard to predict, so this does without a branch.
                int rank = ranks[words[j]];
                var isNew = rank == 0 ? 1 : 0;
                met[count] = words[j];
                count += isNew;
                rank += isNew * count;
                ranks[words[j]] = (ushort)rank;
                numbers[j] = (ushort)(rank - 1);
            }

            Count = count;
        }

        /// <summary>The words of earlier runs, then of this one. Numbering starts again afterwards.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int[] Take(int[] earlier)
        {
            var words = met.AsSpan(0, Count);
            foreach (var word in words)
            {
                ranks[word] = 0;
            }

            Count = 0;
            return [.. earlier, .. words];
        }
    }
}
