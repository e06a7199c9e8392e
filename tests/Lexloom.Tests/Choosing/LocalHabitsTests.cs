using Lexloom.Choosing;
using Lexloom.Corpora;
using Lexloom.Senses;
using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Choosing;

public sealed class LocalHabitsTests
{
    [Theory] // Chance is 1/2. In the first, 4 of 5 neighbours agree, so κ = (0.8 − 0.5) / 0.5.
    [InlineData("aaabbb", 0.6)]
    [InlineData("ababab", 0)]
    public void Persistence_is_agreement_beyond_chance(string choices, double kappa)
    {
        var equivalents = choices.Index().GroupBy(one => one.Item, one => new TranslatedUse(new(one.Index, 0, 1),
            default, 1)).Select(uses => new Equivalent(default, [.. uses], [], IsBorrowed: false));
        Assert.Equal(kappa, LocalHabits.Persistence([.. equivalents]), precision: 9);
    }

    [Theory]
    [InlineData("Violins sing with that key.", "manette", "sing")]
    [InlineData("Tractors plough with that key.", "touche", "plough")]
    public void A_word_never_seen_with_the_term_tells_which_part_of_the_memory_to_follow(string sentence,
        string translation, string word)
    {
        SegmentPair[] pairs =
        [
            .. SampleMemory.With("key", "manette"), new("Violins sing.", "Les violons chantent."),
            .. SampleMemory.Pairs(),
            .. SampleMemory.With("key", "touche").Select(pair => new SegmentPair($"{pair.Source} Yes.",
                $"{pair.Target} Oui.")),
            new("Tractors plough.", "Les tracteurs labourent."),
        ];
        var chooser = TranslationChooser.Train(new(pairs, "en", "fr"), new() { Terms = ["key"] });
        var choice = chooser.Choose("key", sentence);
        Assert.Equal((translation, word), (choice.Translation, choice.DecidingWords[0]));
    }
}
