using Lexloom.Corpora;
using Lexloom.Steps;

namespace Lexloom.Tests.Corpora;

public sealed class StoredPairsTests
{
    private static readonly PairIn[] Pairs =
    [
        .. Enumerable.Range(0, 200).Select(number => new PairIn(
            new(number % 7 == 0 ? "" : $"line\t{number} 😀", new string('é', number))
            {
                Place = number < 20 ? default : new($"{number / 50}.po", number) { Id = number % 3 == 0 ? "" : null },
            },
            number % 2)),
    ];

    [Fact]
    public void Pairs_come_back_from_their_blocks_whole_and_in_order()
    {
        using var folder = WorkFolder.Temporary();
        using var stream = new PairStream("en", ["fr", "de"], Pairs);
        Assert.Null(stream.TryHold(capacity: 500));
        StoredPairs.Store(stream, capacity: 500, folder.Put);

        var stored = new StoredPairs(folder);
        var blocks = Enumerable.Range(0, stored.BlockCount).ToList();
        Assert.InRange(blocks.Count, 10, 100);
        Assert.Equal(Pairs, blocks.SelectMany(block => stored.Read(block)));
        Assert.Equal(Pairs.Where((_, number) => number % 30 == 1),
            blocks.SelectMany(block => stored.Read(block, number => number % 30 == 1)));
    }

    [Fact]
    public void A_text_within_the_capacity_is_held_without_the_languages_that_it_lacks()
    {
        using var stream = new PairStream("en", ["fr", "de", "es"], Pairs);
        Assert.Equal([("fr", 100), ("de", 100)],
            stream.TryHold(capacity: 10_000).Select(bitext => (bitext.TargetLanguage, bitext.Pairs.Count)));
    }

    [Fact] // 8 for the pair, 3 + 4 words, and 12 cells, which round down to nothing.
    public void Bulk_counts_words_also_where_there_are_no_spaces()
    {
        Assert.Equal(15, Bulk.Of(new("open the file", "ouvrir le fichier source")));
        Assert.Equal(15, Bulk.Of(new("open the file", "ファイルを開く。")));
    }
}
