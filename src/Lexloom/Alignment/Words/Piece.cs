using Lexloom.Corpora;

namespace Lexloom.Alignment.Words;

/// <summary>What the aligner takes in at once: a whole segment pair, or a window on a very long one.</summary>
/// <param name="SourceStart">A position in the whole corpus, as is <paramref name="TargetStart"/>.</param>
internal readonly record struct Piece(int Pair, int SourceStart, int SourceLength, int TargetStart, int TargetLength)
{
    /// <summary>No side of a piece has more words, which keeps the cost of a long pair linear in its length.</summary>
    public const int Longest = 256;

    // A window is a stretch of the diagonal this long, and half of the stretch on either side of it.
    private const int Step = Longest / 2 - 1;

    public int CellCount => SourceLength * TargetLength;

    /// <summary>The pieces of every pair that has words on both sides, in order.</summary>
    public static Piece[] Cut(EncodedCorpus source, EncodedCorpus target)
    {
        var pieces = new List<Piece>(source.SegmentCount);
        for (var pair = 0; pair < source.SegmentCount; pair++)
        {
            var whole = new Piece(pair, source.Start(pair), source[pair].Length, target.Start(pair),
                target[pair].Length);
            var longer = Math.Max(whole.SourceLength, whole.TargetLength);
            var count = whole.SourceLength == 0 || whole.TargetLength == 0 ? 0
                : longer <= Longest ? 1
                : (longer + Step - 1) / Step;
            for (var window = 0; window < count; window++)
            {
                var (sourceOffset, sourceLength) = Window(whole.SourceLength, window, count);
                var (targetOffset, targetLength) = Window(whole.TargetLength, window, count);
                pieces.Add(new(pair, whole.SourceStart + sourceOffset, sourceLength,
                    whole.TargetStart + targetOffset, targetLength));
            }
        }

        return [.. pieces];
    }

    /// <summary>Windows overlap, and of those on one pair this is the one that is trusted with a source word.</summary>
    public static int WindowOf(int word, int sourceLength, int windowCount) =>
        (int)((2L * word + 1) * windowCount / (2L * sourceLength));

    private static (int Offset, int Length) Window(int length, int window, int count)
    {
        var start = (int)Math.Max(0, Math.Floor((window - 0.5) * length / count));
        var end = (int)Math.Min(length, Math.Ceiling((window + 1.5) * length / count));
        return (start, end - start);
    }
}
