using Lexloom.Alignment.Words;
using Lexloom.Choosing;
using Lexloom.Cognates;
using Lexloom.Formats;
using Lexloom.Spelling;
using Lexloom.Tests.Cli;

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

    [Fact]
    public void A_tagger_of_format_1_still_tags() => Assert.Contains("\tkatter\tkatt\tNOUN\t",
        Tool.Pipe("några katter kommer.", "annotate", "-", "--model", Fixture("format-1.tagger")).Output);

    [Fact]
    public void A_json_glossary_of_format_1_keeps_its_evidence()
    {
        var entry = Assert.Single(GlossaryFile.Read(Fixture("format-1.json")).Entries);
        var translation = Assert.Single(entry.Translations);
        Assert.Equal(("house", 4, "maison", 0.656),
            (entry.Source.Text, entry.Frequency, translation.Term.Text, translation.Confidence));
        Assert.Contains(new("association", 0.75, 0.095), translation.Evidence.Signals);
        Assert.Equal(new("Une maison et une voiture.", 4..10, new("memory.tsv", 3)),
            translation.Evidence.Examples[0].Target);
    }

    [Fact]
    public void A_baseline_of_format_1_still_accepts_its_finding()
    {
        const string Pair = "Sell the house.\tVendez la demeure.\n";
        string[] check = ["check", "-", "--source", "en", "--target", "fr", "--glossary", Fixture("format-1.json")];
        Assert.Equal(1, Tool.Pipe(Pair, check).Code);
        Assert.Equal(0, Tool.Pipe(Pair, [.. check, "--baseline", Fixture("format-1.baseline")]).Code);
    }

    private static string Fixture(string name) => Path.Join(AppContext.BaseDirectory, "Storage", "Fixtures", name);
}
