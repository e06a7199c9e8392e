using Lexloom.Terms;

namespace Lexloom.Tests.Terms;

public sealed class CompoundSplitterTests
{
    private const string German =
        "Die Arbeit, der Speicher, der Wind, die Energie, die Anlage, die Sprache, die Version, "
        + "der Name, der Raum, der Schaft, das Eigen, die Eigenschaft.";

    [Theory]
    [InlineData("de", German, "Arbeitsspeicher", "arbeit speicher")]
    [InlineData("de", German, "Windenergieanlage", "wind energie anlage")]
    [InlineData("de", German, "Sprachversion", "sprache version")]
    [InlineData("de", German, "Namensraum", "name raum")]
    [InlineData("de", German, "XML-Speicher", "xml speicher")]
    [InlineData("de", German, "Eigenschaft", "eigenschaft")]
    [InlineData("de", German, "Wasserspeicher", "wasserspeicher")]
    [InlineData("nl", "Het bestand heeft een naam.", "bestandsnaam", "bestand naam")]
    [InlineData("en", "The name has a space.", "namespace", "namespace")]
    public void A_compound_is_split_into_words_of_the_corpus(string language, string text, string word, string parts) =>
        Assert.Equal(parts.Split(' '), new CompoundSplitter(Sample.Corpus(language, text)).Split(word));
}
