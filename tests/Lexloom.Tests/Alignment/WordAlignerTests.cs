using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Tests.Alignment;

public sealed class WordAlignerTests
{
    private static readonly Bitext Text = Invented(400, seed: 1);
    private static readonly WordAligner Trained = WordAligner.Train(Text, new() { IsTokenized = true });

    [Fact]
    public void It_learns_words_and_their_order_from_the_pairs_alone()
    {
        var links = Trained.Align(Text).SelectMany(pair => pair.Links,
            (pair, link) => link.Target == Swapped(link.Source, pair.SourceWords.Count)).ToList();
        Assert.InRange(links.Count(isRight => isRight), 0.97 * Text.Pairs.Sum(pair => pair.Source.Split(' ').Length),
            links.Count);
        Assert.InRange(links.Count(isRight => !isRight), 0, 0.02 * links.Count);
    }

    [Fact]
    public void A_few_labels_are_enough_to_learn_that_the_adjective_follows()
    {
        var labels = new Bitext(
            from noun in new[] { ("school", "école"), ("house", "maison"), ("car", "voiture") }
            from adjective in new[] { ("red", "rouge"), ("yellow", "jaune"), ("useful", "utile") }
            select new SegmentPair($"the {adjective.Item1} {noun.Item1}", $"la {noun.Item2} {adjective.Item2}"));
        Assert.All(WordAligner.Train(labels).Align(labels),
            pair => Assert.Equal([(0, 0), (1, 2), (2, 1)], pair.Links.Select(link => (link.Source, link.Target))));
    }

    [Fact]
    public void Links_and_probabilities_are_the_same_on_any_number_of_threads()
    {
        var text = Invented(1500, seed: 2);
        Assert.Equal(Links(WordAligner.TrainAndAlign(text, true, 0.05f, new(threads: 1)).Text),
            Links(WordAligner.TrainAndAlign(text, true, 0.05f, new(threads: 4)).Text));
    }

    [Fact]
    public void A_saved_model_aligns_one_pair_as_training_did()
    {
        var (aligner, trained) = WordAligner.TrainAndAlign(Text, true, WordAligner.DefaultThreshold, new());
        using var file = new MemoryStream();
        aligner.Save(file);
        file.Position = 0;
        var loaded = WordAligner.Load(file);
        Assert.All(Enumerable.Range(0, 40), pair =>
            Assert.Equal(trained[pair].Links, loaded.Align(Text.Pairs[pair].Source, Text.Pairs[pair].Target).Links));
    }

    [Fact]
    public void A_cut_off_model_is_refused()
    {
        using var file = new MemoryStream();
        Trained.Save(file);
        var error = Assert.Throws<InputException>(
            () => WordAligner.Load(new MemoryStream(file.ToArray()[..^100])));
        Assert.StartsWith("the model: The model is damaged", error.Message);
    }

    [Fact]
    public void A_translation_scores_far_above_another_sentence()
    {
        var pairs = Text.Pairs.Take(50).ToList();
        Assert.InRange(pairs.Average(pair => Trained.Align(pair.Source, pair.Target).Score), 0.7, 1);
        Assert.InRange(
            pairs.Zip(pairs.Skip(1)).Average(two => Trained.Align(two.First.Source, two.Second.Target).Score), 0, 0.3);
    }

    [Fact]
    public void A_segment_of_thousands_of_words_is_aligned_to_its_end()
    {
        var aligned = Trained.Align(string.Join(' ', Text.Pairs.Select(pair => pair.Source)),
            string.Join(' ', Text.Pairs.Select(pair => pair.Target)));
        Assert.InRange(aligned.SourceWords.Count, 5000, 6000);
        Assert.InRange(aligned.Links.Count(link => Math.Abs(link.Source - link.Target) <= 1),
            0.9 * aligned.SourceWords.Count, aligned.SourceWords.Count);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("word", " ")]
    public void An_empty_side_has_no_links_and_scores_0(string source, string target)
    {
        var aligned = Trained.Align(source, target);
        Assert.Equal((0, 0.0), (aligned.Links.Count, aligned.Score));
    }

    [Theory]
    [InlineData("Obama", "Обама")]
    [InlineData("system", "σύστημα")]
    public void Unseen_words_are_linked_by_their_spelling_across_scripts(string source, string target) =>
        Assert.Contains(Trained.Align($"{source} qqq www", $"ჰჰჰ ჯჯჯ {target}").Links,
            link => link is { Source: 0, Target: 2 });

    [Fact]
    public void A_word_that_meets_more_words_than_two_bytes_can_count_keeps_them_apart()
    {
        const int Pairs = 700, Length = 100;
        var (one, many) = (new Vocabulary(), new Vocabulary());
        var source = new EncodedCorpus(one, [.. Enumerable.Repeat(one.Add("the"), Pairs)],
            [.. Enumerable.Range(0, Pairs + 1)]);
        var target =
            new EncodedCorpus(many, [.. Enumerable.Range(0, Pairs * Length).Select(word => many.Add($"{word}"))],
            [.. Enumerable.Range(0, Pairs + 1).Select(pair => pair * Length)]);
        var table = new CellTable(source, target, Piece.Cut(source, target), new());
        Assert.Equal(target.Ids.ToArray(), Enumerable.Range(0, Pairs)
            .SelectMany(pair => table.Cells(pair).ToArray(),
                (pair, cell) => table.Partners(0)[table.FirstSlots(pair)[0] + cell]));
    }

    // The target language swaps every two words.
    private static Bitext Invented(int pairs, int seed)
    {
        var (source, target) = InventedText.Of(pairs, seed);
        return new(source.Zip(target, (from, to) =>
        {
            var words = to.TrimEnd('.').Split(' ');
            return new SegmentPair(from.TrimEnd('.'),
                string.Join(' ', words.Select((_, at) => words[Swapped(at, words.Length)])));
        }));
    }

    private static int Swapped(int word, int length) => Math.Min(word ^ 1, length - 1);

    private static IEnumerable<SoftLink> Links(AlignedText text) =>
        Enumerable.Range(0, text.PairCount).SelectMany(pair => text.Links[pair].ToArray());
}
