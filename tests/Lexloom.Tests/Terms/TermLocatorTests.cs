using Lexloom.Terms;

namespace Lexloom.Tests.Terms;

public sealed class TermLocatorTests
{
    private static (string Term, string Found, bool IsExact)[] Locate(string language, string[] segments,
        params string[] terms)
    {
        var corpus = Sample.Corpus(language, segments);
        return [.. TermLocator.Find(corpus, terms, new()).Select(match =>
            (terms[match.Term], corpus.Corpus.TextOf(match.Phrase), match.IsExact))];
    }

    [Fact]
    public void Exact_inflected_and_overlapping_matches_come_in_order() => Assert.Equal(
        [("file", "File", true), ("file name", "File Name", true), ("file", "file", true),
            ("file name", "file names", false)],
        Locate("en", ["&File Name", "List the file names."], "file name", "file", "profile", "", "name list"));

    [Fact]
    public void A_term_is_found_where_only_its_inflections_occur()
    {
        Assert.Equal([("cheval de trait", "chevaux de trait", false)],
            Locate("fr", ["Il a des chevaux de trait."], "cheval de trait"));
        Assert.Equal([("save", "saved", false)], Locate("en", ["She has saved it."], "save"));
        Assert.Equal([("формат", "формата", false)], Locate("ru", ["Нет формата."], "формат"));
    }

    [Fact]
    public void A_hyphen_or_a_space_more_or_less_is_an_inexact_match() => Assert.Equal(
        [("check box", "checkbox", false), ("check box", "check-boxes", false), ("dropdown", "drop down", false)],
        Locate("en", ["Tick the checkbox.", "Clear the check-boxes.", "Open the drop down."], "check box", "dropdown"));

    [Fact]
    public void A_term_is_found_in_text_without_spaces() =>
        Assert.Equal([("类型参数", "类型参数", true)], Locate("zh", ["此方法的类型参数无效。"], "类型参数"));
}
