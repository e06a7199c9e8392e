using Lexloom.Languages;

namespace Lexloom.Tests.Languages;

public sealed class LanguageCodeTests
{
    [Theory]
    [InlineData("PT_br", "pt-BR")]
    [InlineData("Portuguese (Brazil)", "pt-BR")]
    [InlineData("English_United_States", "en-US")]
    [InlineData("Deutsch", "de")]
    [InlineData("ger", "de")]
    [InlineData("sr@latin", "sr-Latn")]
    [InlineData("Remarks", null)]
    public void Codes_and_names_get_one_spelling(string text, string? expected) =>
        Assert.Equal(expected, LanguageCode.Parse(text));

    [Theory]
    [InlineData("en", "en-US", true)]
    [InlineData("en-GB", "en-US", false)]
    [InlineData("zh-CN", "zh-Hans", true)]
    [InlineData("zh-TW", "zh-Hans", false)]
    public void A_bare_language_matches_its_regions(string one, string other, bool expected) =>
        Assert.Equal((expected, expected), (LanguageCode.Matches(one, other), LanguageCode.Matches(other, one)));
}
