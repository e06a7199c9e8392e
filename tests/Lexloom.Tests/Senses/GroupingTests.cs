using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Parallel;
using Lexloom.Senses;
using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Senses;

public sealed class GroupingTests
{
    [Fact]
    public void The_papers_scores_for_movement_give_its_three_senses()
    {
        string[] words = ["μετακίνηση", "κίνηση", "διακίνηση", "κυκλοφορία", "κίνημα", "κινητικότητα"];
        double[][] scores =
        [
            [1, .087, .110, .035, .009, .039],
            [.087, 1, .099, .063, .046, 0],
            [.110, .099, 1, .078, .019, .038],
            [.035, .063, .078, 1, .008, .022],
            [.009, .046, .019, .008, 1, 0],
            [.039, 0, .038, .022, 0, 1],
        ];
        Assert.Equal(["μετακίνηση κίνηση διακίνηση", "κίνηση διακίνηση κυκλοφορία", "κίνηση κίνημα"],
            Apidianaki.Senses(scores).Select(sense => string.Join(' ', sense.Select(member => words[member]))));
    }

    [Fact]
    public void The_papers_mean_never_links_the_only_two_translations() =>
        Assert.Empty(Apidianaki.Senses([[1, .9], [.9, 1]]));

    [Fact] // Σ min = 1, and Σ max = 2 + 3 + 1.
    public void Profiles_are_compared_by_weighted_jaccard() =>
        Assert.Equal(1 / 6.0, Apidianaki.Similarities([new() { [1] = 2, [2] = 3 }, new() { [1] = 1, [3] = 1 }])[0][1],
            9);

    [Fact]
    public void Mirrors_join_translations_through_a_chain_of_back_translations()
    {
        Assert.Equal([[0, 2, 3], [1], [4]], SemanticMirrors.Senses([With(1), With(7), With(2), With(1, 2), With()]));

        static Equivalent With(params ulong[] words) =>
            new(default, [], words.ToDictionary(word => word, _ => 0.1), false);
    }

    [Fact]
    public void Translations_that_contexts_tell_apart_are_senses_with_a_share_and_context_words()
    {
        var entry = Extract("key", new Bitext(KeyMemory.Pairs(), "en", "fr"));
        Assert.Equal(["touche", "clé"], Senses(entry));
        Assert.Equal([0.6, 0.4], entry.Senses.Select(sense => sense.Share.Value));
        Assert.Contains("keyboard", entry.Senses[0].ContextWords);
        Assert.Equal("message", entry.Senses[1].ContextWords[0]);
    }

    [Fact]
    public void A_translation_renamed_at_random_stays_one_sense()
    {
        var random = new Random(1);
        var pairs = KeyMemory.With("touche", "touche", "fr").Pairs
            .Select(pair =>
                random.Next(2) == 0 ? pair : pair with { Target = pair.Target.Replace("touche", "manette") });
        var sense = Assert.Single(Extract("key", new Bitext(pairs, "en", "fr")).Senses);
        Assert.Equal(["manette", "touche"], sense.Translations.Select(one => one.Term.Text).Order());
        Assert.Null(sense.Share);
    }

    [Fact]
    public void Two_uses_are_too_few_to_make_a_sense()
    {
        var secrets = KeyMemory.Pairs().FindAll(pair => pair.Target.Contains("clé"));
        var keys = KeyMemory.Pairs().FindAll(pair => pair.Target.Contains("touche"));
        var pairs = KeyMemory.Pairs().Except(secrets[2..]).Except(keys[3..]);
        Assert.Equal(2, Assert.Single(Extract("key", new Bitext(pairs, "en", "fr")).Senses).Translations.Count);
    }

    [Fact]
    public void Words_that_only_look_like_inflections_are_kept_apart() =>
        Assert.Equal(["table", "tableau"], Senses(Extract("key", KeyMemory.With("table", "tableau", "fr"))));

    [Fact]
    public void Translations_with_a_word_in_common_are_one_sense_whatever_their_contexts()
    {
        var entry = Extract("key", KeyMemory.With("micro-commande", "auto-commande", "fr"));
        Assert.Equal(2, Assert.Single(entry.Senses).Translations.Count);
    }

    [Theory]
    [InlineData("verrouiller", "touche; verrouiller")]
    [InlineData("toucher", "touche")]
    public void A_verb_is_a_sense_unless_it_only_rewords_the_noun(string verb, string senses)
    {
        var pairs = KeyMemory.With("touche", "touche", "fr").Pairs.Concat(
            from thing in SampleMemory.Terms
            select new SegmentPair($"You must key your {thing.English}.", $"Vous devez {verb} votre {thing.French}."));
        var study = SenseStudy.Run([new(pairs, "en", "fr")], ["key"], new(), new());
        Assert.Equal(senses, string.Join("; ", Senses(study.Glossary.Entries[0])));
    }

    [Fact]
    public void Inconsistent_lists_synonyms_and_not_senses()
    {
        var glossary = GlossaryExtractor.Extract(new Bitext(KeyMemory.Pairs(), "en", "fr"),
            new() { Terms = ["key", "layout"], OnlyInconsistent = true });
        Assert.Equal(["mise en page, disposition"], Senses(Assert.Single(glossary.Entries)));
    }

    [Fact]
    public void Languages_meet_in_the_concepts_that_their_uses_share()
    {
        var entry = Extract("key", KeyMemory.With("manette", "manette", "fr-BE"), KeyMemory.With("touche", "clé", "fr"),
            KeyMemory.With("pédale", "serrure", "fr-CA"));
        Assert.Equal(["manette, touche, pédale", "manette, clé, serrure"], Senses(entry));
        Assert.Equal(5, entry.Translations.Count());
    }

    [Fact]
    public void A_language_that_has_other_segments_still_joins_the_only_sense()
    {
        var (one, other) = (SampleMemory.Pairs().Where((_, index) => index % 2 == 0), SampleMemory.Pairs()
            .Where((_, index) => index % 2 == 1));
        Assert.Equal(["imprimante, imprimante"],
            Senses(Extract("printer", new(one, "en", "fr"), new(other, "en", "fr-CA"))));
    }

    private static Entry Extract(string term, params Bitext[] bitexts) =>
        GlossaryExtractor.Extract(bitexts, new() { Terms = [term] }).Entries[0];

    private static IEnumerable<string> Senses(Entry entry) =>
        entry.Senses.Select(sense => string.Join(", ", sense.Translations.Select(one => one.Term.Text)));
}
