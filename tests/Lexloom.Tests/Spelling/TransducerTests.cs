using Lexloom.Spelling;
using Lexloom.Spelling.Transducers;

namespace Lexloom.Tests.Spelling;

public sealed class TransducerTests
{
    private static readonly Window[] AllWindows = Enum.GetValues<Window>();

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.1)]
    public void EM_never_lowers_the_likelihood(double unrelatedShare) => Assert.All(AllWindows, window =>
    {
        WordPair[] pairs = [.. Dialect.Training[..60], new("xylo", "bambus"), new("a", "zzzzzz")];
        var trainer = new TransducerTrainer(window, [.. pairs.Select(Letters.Of)], expectUnrelated: unrelatedShare > 0);
        trainer.Doubt(unrelatedShare);
        var likelihoods = Enumerable.Range(0, 25).Select(_ => trainer.Improve()).ToList();
        Assert.All(likelihoods.Zip(likelihoods.Skip(1)),
            step => Assert.True(step.Second >= step.First - 1e-8, $"{step}"));
        Assert.True(likelihoods[^1] > likelihoods[0] + 100);
    });

    [Fact] // a → b, or a → ε then ε → b, or the reverse: 0.5 + 2 × 0.2 × 0.1.
    public void A_pair_gets_the_sum_of_its_paths()
    {
        var edits = new Dictionary<Edit,
            double>
        { [new('a', 'b')] = 0.5, [new('a', Letters.None)] = 0.2, [new(Letters.None, 'b')] = 0.1 };
        var lexicon = new TargetLexicon(["b"]);
        var scorer = new TransducerScorer(new(Window.Letter, edits, 1e-9), ['a'], lexicon.Alphabet);
        Assert.Equal(-Math.Log(0.54), Assert.Single(TrieSearch.Nearest(scorer, lexicon, 3)).Cost, precision: 9);
    }

    [Fact]
    public void The_trie_search_agrees_with_brute_force_for_each_transducer() => Assert.All(AllWindows, window =>
    {
        var transducer = Trained(window);
        var lexicon = new TargetLexicon(Dialect.Words[150..400]);
        foreach (var word in Dialect.Unseen[..15].Select(pair => pair.Source).Concat(["x", "ßßßß"]))
        {
            var symbols = window.Slide(Letters.Of(word));
            var expected = Dialect.Words[150..400].Select(target => Cost(transducer, symbols, target)).Order().Take(8);
            var found = TrieSearch.Nearest(new TransducerScorer(transducer, symbols, lexicon.Alphabet), lexicon,
                8)[..8];
            Assert.Equal(expected, found.Select(match => match.Cost), (a, b) => Math.Abs(a - b) < 1e-9);
            Assert.All(found,
                match => Assert.Equal(Cost(transducer, symbols, lexicon.Key(match.Word)), match.Cost, 1e-9));
        }
    });

    [Fact]
    public void The_trie_search_agrees_with_brute_force_for_Levenshtein_distance() => Assert.All(Dialect.Unseen, pair =>
    {
        var last = Dialect.Words.Select(word => EditDistance.Between(pair.Source, word)).Order().ElementAt(2);
        var found = TrieSearch.Nearest(new LevenshteinScorer(Letters.Of(pair.Source), Dialect.Lexicon.Alphabet),
            Dialect.Lexicon, 3);
        Assert.Equal(Dialect.Words.Where(word => EditDistance.Between(pair.Source, word) <= last)
            .Order(StringComparer.Ordinal),
            found.Select(match => Dialect.Lexicon.Key(match.Word)).Order(StringComparer.Ordinal));
    });

    [Theory] // Nearer to "ab" than 2 edits are itself, a, b, aa, bb, aab, bab, abb and aba.
    [InlineData(1, "ab")]
    [InlineData(9, "ab abb")]
    [InlineData(10, "ab abb ba")]
    public void Generation_keeps_the_words_among_the_best_strings(int strings, string kept)
    {
        var lexicon = new TargetLexicon(["ab", "abb", "ba", "bbbbb"]);
        var scorer = new LevenshteinScorer(Letters.Of("ab"), lexicon.Alphabet);
        var matches =
            TrieSearch.Generated(TrieSearch.Nearest(scorer, lexicon, 4), scorer, lexicon.Alphabet.Length, strings);
        Assert.Equal(kept, string.Join(' ', matches.Select(match => lexicon.Key(match.Word))));
    }

    private static Transducer Trained(Window window)
    {
        var trainer = new TransducerTrainer(window, [.. Dialect.Training.Select(Letters.Of)], expectUnrelated: false);
        for (var round = 0; round < 5; round++)
        {
            trainer.Improve();
        }

        return trainer.Result();
    }

    private static double Cost(Transducer transducer, long[] source, string target)
    {
        var sums = new double[source.Length + 1, target.Length + 1];
        for (var i = 0; i <= source.Length; i++)
        {
            for (var j = 0; j <= target.Length; j++)
            {
                sums[i, j] = (i + j == 0 ? 1 : 0)
                    + (i > 0 ? sums[i - 1, j] * transducer[source[i - 1], Letters.None] : 0)
                    + (j > 0 ? sums[i, j - 1] * transducer[Letters.None, target[j - 1]] : 0)
                    + (i > 0 && j > 0 ? sums[i - 1, j - 1] * transducer[source[i - 1], target[j - 1]] : 0);
            }
        }

        return -Math.Log(sums[source.Length, target.Length]);
    }
}
