using Lexloom.Languages;

namespace Lexloom.Tests.Text;

public sealed class SentenceSplitterTests
{
    [Theory]
    [InlineData("en", "It rains. |Does it? |\"Yes.\" |Dr. J. Smith paid 3.50 in the U.S. Senate.")]
    [InlineData("en", "1. Open the\nfile\n\n|See fig. 3 on page 12. |Then stop... or not.")]
    [InlineData("de", "Am 3. Oktober kam z. B. Prof. Maier. |Es war 1990. |Gut.")]
    [InlineData("fr", "Il dit : « Oui. » |M. Dupont part ! |« Non ? » demande-t-il.")]
    [InlineData("es", "Hola. |¿Qué tal? |¡Bien!")]
    [InlineData("ja", "「開きます。」|閉じますか？|はい")]
    public void Splits_at_each_bar(string language, string marked)
    {
        var text = marked.Replace("|", "");
        Assert.Equal(marked.Split('|', StringSplitOptions.TrimEntries),
            Language.Of(language).SentenceSplitter.Split(text).Select(range => text[range]));
    }

    [Fact]
    public void White_space_holds_no_sentence() => Assert.Empty(Language.Of("und").SentenceSplitter.Split(" \n\n "));
}
