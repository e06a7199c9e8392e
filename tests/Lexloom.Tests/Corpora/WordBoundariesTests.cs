using Lexloom.Corpora;
using Lexloom.Parallel;

namespace Lexloom.Tests.Corpora;

public sealed class WordBoundariesTests
{
    [Theory]
    [InlineData("zh", "菜单项", "菜单。项。", "菜单 项")]
    [InlineData("ja", "前景色", "色。", "前景 色")]
    [InlineData("ja", "前景色", "前。景色。", "前 景色")]
    public void The_words_that_a_corpus_has_apart_decide(string language, string text, string rest, string words)
    {
        var corpus = WordBoundaries.Adapt(
            Corpus.Tokenize([.. Enumerable.Repeat(text, 20), .. Enumerable.Repeat(rest, 10)], language));
        Assert.Equal(words, $"{corpus.Forms.WordAt(0)} {corpus.Forms.WordAt(1)}");
    }

    [Fact]
    public void A_piece_of_a_word_is_no_translation()
    {
        string[] verbs = ["Open|打开", "Delete|删除", "Choose|选择", "Close|关闭", "Save|保存", "Show|显示"];
        string[] terms = ["menu|菜单", "menu item|菜单项", "item|项", "folder|文件夹", "window|窗口"];
        var pairs = from verb in verbs.Select(verb => verb.Split('|'))
                    from term in terms.Select(term => term.Split('|'))
                    select new SegmentPair($"{verb[0]} the {term[0]}.", $"{verb[1]}此{term[1]}。");
        var bitext = new Bitext(pairs, "en", "zh");
        var glossary = GlossaryExtractor.Extract(bitext, new() { Terms = ["menu"], Candidates = 5 });
        var texts = glossary.Entries[0].Translations.Select(one => one.Term.Text).ToList();
        Assert.Equal("菜单", texts[0]);
        Assert.DoesNotContain("菜", texts);
    }
}
