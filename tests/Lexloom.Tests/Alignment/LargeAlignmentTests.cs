using Lexloom.Alignment.Words;
using Lexloom.Alignment.Words.Large;
using Lexloom.Corpora;
using Lexloom.Steps;
using Lexloom.Tests.Steps;

namespace Lexloom.Tests.Alignment;

public sealed class LargeAlignmentTests
{
    // The text is about four times this, and has more keys and pairs of keys than there is then room for.
    private const long Capacity = 25_000;

    private static readonly AlignmentRequest Training = new(new("und", "und", IsTokenized: true), null, 0.5f);

    private static readonly SegmentPair[] Pairs = InventedText.Of(2000, seed: 1) is var (source, target)
        ? [new("", "lone"), .. source.Zip(target, (one, other) => new SegmentPair(one, other)), new("", "")]
        : null;

    [Fact] // The invented languages have the same word order.
    public void Nearly_every_word_gets_its_right_link_and_every_pair_its_line()
    {
        var pairs = Align(Training).Pairs;
        Assert.Equal(Pairs.Select(pair => pair.Source), pairs.Select(pair => string.Join(' ', pair.SourceWords)));
        var links = pairs.SelectMany(pair => pair.Links).ToList();
        var right = links.Count(link => link.Source == link.Target);
        Assert.InRange(right, 0.98 * Math.Max(links.Count, pairs.Sum(pair => pair.SourceWords.Count)), links.Count);
    }

    [Fact]
    public void The_model_stays_within_its_room()
    {
        var model = Align(Training).Aligner.Model;
        var whole = Training.Run(Pairs, new()).Aligner.Model;
        Assert.InRange(model.SourceKeys.Max(keys => keys.Count), 100, Capacity / 32);
        Assert.InRange(model.Lexicons.Max(lexicon => lexicon.Links.Size), 100, Capacity / 3);
        Assert.True(whole.SourceKeys.Max(keys => keys.Count) > Capacity / 32);
    }

    [Fact]
    public void Memory_threads_and_shards_change_nothing() =>
        Assert.Equal(Links(Align(Training).Pairs), Links(Align(Training, 5, new(1) { Memory = 1 }).Pairs));

    [Fact]
    public void Its_model_gives_the_same_links_in_memory_and_in_blocks()
    {
        var (pairs, aligner) = Align(Training);
        Assert.Equal(Links(pairs), Links(aligner.Align(new Bitext(Pairs))));
        Assert.Equal(Links(pairs), Links(Align(Training with { Model = aligner.Model }).Pairs));
    }

    private static IEnumerable<(double, WordLink)> Links(IEnumerable<WordAlignment> pairs) =>
        pairs.SelectMany(pair => pair.Links, (pair, link) => (pair.Score, link));

    private static (List<WordAlignment> Pairs, WordAligner Aligner) Align(AlignmentRequest request, int shards = 1,
        Job job = null)
    {
        using var folder = WorkFolder.Temporary();
        using var pairs = PairStream.Of([new(Pairs)]);
        LargeAlignment.Prepare(pairs, request, folder.Put, Capacity);
        Shards.Run(() => new LargeAlignment(folder).Steps(), folder, shards, job ?? new(4));
        var result = new LargeAlignment(folder).Result;
        return ([.. result.Blocks.SelectMany(block => block.Pairs)], result.ReadAligner());
    }
}
