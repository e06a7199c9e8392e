using System.Buffers;
using System.Text.Unicode;
using Lexloom.Alignment.Words;

namespace Lexloom.Formats;

/// <summary>
/// The ways to write word links. Pairs are counted from 1 and words from 0, as other aligners count them.
/// </summary>
internal static class LinkWriter
{
    private const int LongestLink = 24;
    private const int Buffered = 1 << 16;

    public static string[] PairHeader => ["source", "target", "links", "probabilities", "score"];

    public static string[] WordHeader => ["source", "target", "probability", "pair", "source index", "target index"];

    /// <summary>A line of <c>i-j</c> links for every pair, even one that has none.</summary>
    public static void WriteLinks(IEnumerable<AlignedText> blocks, Stream stream)
    {
        foreach (var block in blocks)
        {
            WriteLinks(block, stream);
        }
    }

    /// <summary>A row for every pair, with its tokens.</summary>
    public static IEnumerable<string[]> PairRows(IEnumerable<WordAlignment> pairs) =>
        from aligned in pairs
        select new[]
        {
            string.Join(' ', aligned.SourceWords),
            string.Join(' ', aligned.TargetWords),
            string.Join(' ',
                aligned.Links.Select(link => $"{TsvWriter.Cell(link.Source)}-{TsvWriter.Cell(link.Target)}")),
            string.Join(' ', aligned.Links.Select(link => TsvWriter.Cell(link.Probability))),
            TsvWriter.Cell(aligned.Score),
        };

    /// <summary>A row for every link, with its two words.</summary>
    public static IEnumerable<string[]> WordRows(IEnumerable<WordAlignment> pairs) =>
        from pair in pairs.Index()
        let aligned = pair.Item
        from link in aligned.Links
        select new[]
        {
            aligned.SourceWords[link.Source],
            aligned.TargetWords[link.Target],
            TsvWriter.Cell(link.Probability),
            TsvWriter.Cell(pair.Index + 1),
            TsvWriter.Cell(link.Source),
            TsvWriter.Cell(link.Target),
        };

    private static void WriteLinks(AlignedText text, Stream stream)
    {
        var buffer = new ArrayBufferWriter<byte>(2 * Buffered);
        for (var pair = 0; pair < text.PairCount; pair++)
        {
            var separator = ""u8;
            foreach (var link in text.Links[pair])
            {
                Utf8.TryWrite(buffer.GetSpan(LongestLink), $"{separator}{link.Source}-{link.Target}", out var written);
                buffer.Advance(written);
                separator = " "u8;
            }

            buffer.Write("\n"u8);
            if (buffer.WrittenCount >= Buffered || pair + 1 == text.PairCount)
            {
                stream.Write(buffer.WrittenSpan);
                buffer.ResetWrittenCount();
            }
        }
    }
}
