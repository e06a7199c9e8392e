using Lexloom.Choosing;
using Lexloom.Tests.Senses;

namespace Lexloom.Tests.Choosing;

public sealed class TranslationChooserTests
{
    private static readonly TranslationChooser Chooser =
        TranslationChooser.Train(new(KeyMemory.Pairs(), "en", "fr"),
            new() { Terms = ["key", "layout", "printer", "unicorn"] });

    [Theory]
    [InlineData("Her keyboard lacks one key.", "touche", 1, "keyboard")]
    [InlineData("Keys protect certificates.", "clé", 2, "protect")]
    [InlineData("certificate", "clé", 2, "certificate")]
    public void The_sentence_decides(string sentence, string translation, int sense, string word)
    {
        var choice = Chooser.Choose("Key", sentence);
        Assert.Equal((translation, sense, ChoiceBasis.Context), (choice.Translation, choice.Sense, choice.Basis));
        Assert.Contains(word, choice.DecidingWords);
        Assert.InRange(choice.Confidence, 0.5, 1);
    }

    [Theory]
    [InlineData("Zebras juggle key lemons.")]
    [InlineData("")]
    public void With_no_evidence_it_gives_the_most_frequent_and_says_so(string sentence)
    {
        var choice = Chooser.Choose("key", sentence);
        Assert.Equal(("touche", 0.6, ChoiceBasis.MostFrequent), (choice.Translation, choice.Confidence, choice.Basis));
        Assert.Empty(choice.DecidingWords);
    }

    [Fact]
    public void An_article_is_no_reason_for_the_most_frequent_translation() =>
        Assert.Equal(ChoiceBasis.MostFrequent, Chooser.Choose("key", "Zebras juggle a key of lemons.").Basis);

    [Fact]
    public void It_names_synonyms_and_knows_what_it_does_not_know()
    {
        Assert.Equal(["disposition"], Chooser.Choose("layout", "").Synonyms);
        Assert.Equal(ChoiceBasis.OnlyTranslation, Chooser.Choose("printer", "Open this printer.").Basis);
        Assert.Null(Chooser.Choose("unicorn", "Open this unicorn."));
        Assert.Equal(["key", "layout", "printer"], Chooser.Terms);
    }

    [Fact]
    public void A_saved_chooser_chooses_the_same_and_a_cut_one_is_refused()
    {
        using var stream = new MemoryStream();
        Chooser.Save(stream);
        var loaded = TranslationChooser.Load(new MemoryStream(stream.ToArray()));
        Assert.All(Chooser.Terms, term =>
            Assert.Equivalent(Chooser.Choose(term, $"Encrypt this {term}."),
                loaded.Choose(term, $"Encrypt this {term}.")));
        Assert.Throws<InputException>(() => TranslationChooser.Load(new MemoryStream(stream.ToArray()[..^40])));
    }
}
