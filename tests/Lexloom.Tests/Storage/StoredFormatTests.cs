using Lexloom.Alignment.Words;
using Lexloom.Choosing;
using Lexloom.Cognates;
using Lexloom.Spelling;

namespace Lexloom.Tests.Storage;

/// <summary>What users saved must open in every later release, so these files are never made again.</summary>
public sealed class StoredFormatTests
{
    [Fact]
    public void An_aligner_of_format_1_still_aligns()
    {
        using var file = File.OpenRead(Fixture("format-1.aligner"));
        var aligned = WordAligner.Load(file).Align("the red house", "la maison rouge");
        Assert.Equal([(0, 0), (1, 2), (2, 1)], aligned.Links.Select(link => (link.Source, link.Target)));
    }

    [Fact]
    public void A_spelling_model_of_format_1_still_translates()
    {
        var model = SpellingModel.Load(Fixture("format-1.spelling"));
        var glossary = CognateFinder.Translate(model, ["cherze"], new(["herze", "kerze"]));
        Assert.Equal("kerze", glossary.Entries[0].Translations.First().Term.Text);
    }

    [Theory]
    [InlineData("Hold the key.", "touche")]
    [InlineData("Sign the key.", "clé")]
    public void A_chooser_of_format_1_still_chooses(string sentence, string translation) => Assert.Equal(translation,
        TranslationChooser.Load(Fixture("format-1.chooser")).Choose("key", sentence).Translation);

    private static string Fixture(string name) => Path.Join(AppContext.BaseDirectory, "Storage", "Fixtures", name);
}
