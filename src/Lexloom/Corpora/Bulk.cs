namespace Lexloom.Corpora;

/// <summary>Guesses from its text alone how much memory it takes to tag and align a pair. A word counts 1.</summary>
/// <remarks>
/// A task's capacity is the bulk that it works on in one piece. That is a constant, and no share of the memory, because
/// results depend on it.
/// </remarks>
internal static class Bulk
{
    private const int OfEmptyPair = 8;
    private const int CellsInWord = 16;

    // The aligner sets no word against more than this many.
    private const int MostPartners = 512;

    public static int Of(SegmentPair pair)
    {
        var (source, target) = (Words(pair.Source), Words(pair.Target));
        var cells = (long)Math.Max(source, target) * Math.Min(Math.Min(source, target), MostPartners);
        return int.CreateSaturating(OfEmptyPair + source + target + cells / CellsInWord);
    }

    // Spaces miss the words of some scripts, and Chinese and Japanese have only two characters or so in a word.
    private static int Words(ReadOnlySpan<char> text) =>
        Math.Max(text.Count(' ') + 1, text.Length / (text.ContainsAnyInRange('\u2E80', '\u9FFF') ? 2 : 8));
}
