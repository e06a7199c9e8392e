using Lexloom.Cognates;
using Lexloom.Glossaries;
using Lexloom.Spelling;
using Lexloom.Spelling.Contexts;
using Lexloom.Spelling.Transducers;

namespace Lexloom.Tests.Spelling;

public sealed class SpellingModelTests
{
    public static TheoryData<SpellingMethod> Methods => [.. Enum.GetValues<SpellingMethod>()];

    [Fact]
    public void Kneser_Ney_probabilities_sum_to_one_with_an_unseen_symbol()
    {
        var model = NGramModel.Of([[1, 2, 3], [1, 2, 2, 1], [3, 1]], order: 3, discount: 0.8f);
        var state = NGramModel.Start;
        foreach (var symbol in new[] { 1, 2, 9, 3, 1 })
        {
            Assert.Equal(1, new[] { 1, 2, 3, 9 }.Sum(next =>
                { var copy = state; return Math.Exp(model.Read(ref copy, next)); }), 1e-5);
            model.Read(ref state, symbol);
        }
    }

    [Fact]
    public void The_default_model_learns_the_dialect() =>
        Assert.InRange(Right(Dialect.Model, Dialect.Unseen, Dialect.Lexicon), 98, 100);

    [Fact]
    public void It_also_answers_with_words_that_the_list_lacks()
    {
        var lexicon = new TargetLexicon(Dialect.Words.Where((_, index) => index % 2 == 0));
        var model = SpellingModel.Train(Dialect.Training, lexicon);
        Assert.InRange(Right(model, Dialect.Unseen, lexicon), 90, 100);
        var listed = CognateFinder.Translate(model, Dialect.Unseen.Select(pair => pair.Source), lexicon,
            new() { ListedOnly = true });
        Assert.Equal(50, listed.Entries.Count(entry => Dialect.Unseen.Contains(new(entry.Source.Text, First(entry)))));
        Assert.All(listed.Entries.SelectMany(entry => entry.Translations),
            answer => Assert.True(lexicon.Holds(answer.Term.Text)));
    }

    [Fact]
    public void Two_scripts_work_even_outside_the_basic_plane()
    {
        Assert.All(new Func<string, string>[] { Dialect.Cyrillic, Gothic }, script =>
        {
            WordPair[] Written(WordPair[] pairs) =>
                Array.ConvertAll(pairs, pair => pair with { Source = script(pair.Source) });
            var model = SpellingModel.Train(Written(Dialect.Training), Dialect.Lexicon);
            Assert.InRange(Right(model, Written(Dialect.Unseen), Dialect.Lexicon), 95, 100);
            Assert.InRange(model.Likeness(script("balimos"), "balimos"), 0.9, 1);
        });

        static string Gothic(string word) =>
            string.Concat(word.Select(letter => char.ConvertFromUtf32(0x10330 + letter - 'a')));
    }

    [Fact]
    public void A_syllable_sign_gets_both_its_letters_however_it_was_aligned()
    {
        Edit[] consonantFirst = [new('カ', 'k'), new(Letters.None, 'a')], vowelLast =
            [new(Letters.None, 'm'), new('ミ', 'i')];
        var pieces = new Pieces([new(new("カミ", "kami"), [.. consonantFirst, .. vowelLast]),
            new(new("ミカ", "mika"), [.. vowelLast, .. consonantFirst]),
                new(new("カカ", "kaka"), [.. consonantFirst, .. consonantFirst]),
            new(new("ミミ", "mimi"), [.. vowelLast, .. vowelLast])]);
        Assert.Equal(["ka", "mi", ""], pieces.Rewritings[0].Pieces.Select(piece => Letters.Text(pieces[piece])));
    }

    [Fact]
    public void With_no_pairs_it_trains_itself_past_Levenshtein_distance()
    {
        WordPair[] all = [.. Dialect.Training, .. Dialect.Unseen];
        var plain = SpellingModel.Train([], Dialect.Lexicon, new() { Method = SpellingMethod.Levenshtein });
        var model = SpellingModel.SelfTrain(all.Select(pair => pair.Source), Dialect.Lexicon);
        Assert.InRange(Right(model, all, Dialect.Lexicon), Right(plain, all, Dialect.Lexicon) + 5, 300);
    }

    [Fact]
    public void With_no_pairs_it_ranks_as_the_untuned_ranker_does_but_is_less_sure()
    {
        string[] words = [.. Dialect.Training.Select(pair => pair.Source)];
        var model = SpellingModel.SelfTrain(words, Dialect.Lexicon);
        var untuned = new SpellingModel(model.Method, model.Pairs, model.Aligner,
            new ContextTranslator(new(model.Pairs, null, default), DraftRanker.Untuned))
        {
            IsSelfTrained = true,
        };
        var (doubting, trusting) = (First(model), First(untuned));

        Assert.Equal(trusting.Select(one => one.Term.Text), doubting.Select(one => one.Term.Text));
        Assert.All(doubting.Zip(trusting), both => Assert.True(both.First.Confidence < both.Second.Confidence));

        Translation[] First(SpellingModel one) =>
        [
            .. CognateFinder.Translate(one, words, Dialect.Lexicon).Entries
                .SelectMany(entry => entry.Translations.Take(1)),
        ];
    }

    [Fact]
    public void With_no_pairs_it_also_gets_from_Cyrillic_to_Latin()
    {
        WordPair[] all = [.. Dialect.Training.Select(pair => pair with { Source = Dialect.Cyrillic(pair.Source) })];
        var model = SpellingModel.SelfTrain(all.Select(pair => pair.Source), Dialect.Lexicon);
        Assert.InRange(Right(model, all, Dialect.Lexicon), 180, 200);
    }

    [Fact]
    public void Unrelated_and_repeated_pairs_do_no_harm()
    {
        var noise = Dialect.Words[400..460].Zip(Dialect.Words[500..], (source, target) => new WordPair(source, target));
        var model = SpellingModel.Train(
            [.. Dialect.Training, .. noise, .. Enumerable.Repeat(new WordPair("ka", "zo"), 500)], Dialect.Lexicon);
        Assert.Equal(261, model.Pairs.Length);
        Assert.InRange(Right(model, Dialect.Unseen, Dialect.Lexicon), 95, 100);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_saved_model_is_the_same_for_any_thread_count_and_answers_as_before(SpellingMethod method)
    {
        var model = SpellingModel.Train(Dialect.Training[..80], Dialect.Lexicon,
            new() { Method = method, Threads = 1 });
        var bytes = Saved(model);
        Assert.Equal(bytes, Saved(
            SpellingModel.Train(Dialect.Training[..80], Dialect.Lexicon, new() { Method = method, Threads = 3 })));
        var loaded = SpellingModel.Load(new MemoryStream(bytes));
        Assert.NotEmpty(Answers(model, 1));
        Assert.Equal(Answers(model, 1), Answers(loaded, 3));
        Assert.Equal(model.Likeness("chuebas", "kubas"), loaded.Likeness("chuebas", "kubas"));
        Assert.Contains("damaged",
            Assert.Throws<InputException>(() => SpellingModel.Load(new MemoryStream(bytes[..^40]))).Message);

        static List<(string, double?)> Answers(SpellingModel model, int threads) =>
            [.. CognateFinder.Translate(model, Dialect.Unseen[..20].Select(pair => pair.Source), Dialect.Lexicon,
                new() { Threads = threads })
                .Entries.SelectMany(entry => entry.Translations)
                .Select(answer => (answer.Term.Text, answer.Confidence))];
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Odd_words_and_a_single_pair_never_give_NaN(SpellingMethod method)
    {
        var model = SpellingModel.Train([new("bues", "bus")], Dialect.Lexicon, new() { Method = method });
        string[] terms = ["日本語", "a", "\uD800", new('ß', 80), "x y", new('a', 81)];
        var entries = CognateFinder.Translate(model, terms, Dialect.Lexicon, new() { NotesEdits = true }).Entries;
        Assert.Equal(terms, entries.Select(entry => entry.Source.Text));
        Assert.All(entries.Take(3), entry => Assert.NotEmpty(entry.Translations));
        Assert.Empty(entries[^1].Senses);
        Assert.All(entries.SelectMany(entry => entry.Translations),
            answer => Assert.InRange(answer.Confidence!.Value, 0, 1));
        Assert.All(terms, term => Assert.InRange(model.Likeness(term, "bus"), 0, 1));
        Assert.All(CognateFinder.Translate(model, terms, new(Array.Empty<string>()),
            new() { ListedOnly = true }).Entries,
            entry => Assert.Empty(entry.Senses));
    }

    [Fact]
    public void Likeness_forgives_the_learned_edits_only()
    {
        Assert.Equal(1, Dialect.Model.Likeness("Xyz", "xyz"));
        Assert.Equal(0, Dialect.Model.Likeness("xxx", "yyy"));
        Assert.Equal(0.75, Dialect.Model.Likeness("bals", "bils"));
        Assert.InRange(Dialect.Model.Likeness("chuebate", "kubaten"), 0.9, 1);
    }

    [Fact]
    public void The_correspondences_are_those_of_the_dialect() => Assert.Equal(["ue → u", "e# → en#", "ch → k"],
        Correspondence.Of(Dialect.Model).Take(3).Select(rule => rule.Change.ToString()));

    private static byte[] Saved(SpellingModel model)
    {
        using var stream = new MemoryStream();
        model.Save(stream);
        return stream.ToArray();
    }

    private static string First(Entry entry) => entry.Translations.FirstOrDefault()?.Term.Text ?? "";

    private static int Right(SpellingModel model, WordPair[] pairs, TargetLexicon lexicon) =>
        CognateFinder.Translate(model, pairs.Select(pair => pair.Source), lexicon).Entries
            .Count(entry => pairs.Contains(new(entry.Source.Text, First(entry))));
}
