using Lexloom.Languages;
using Lucene.Net.Analysis.Util;

namespace Lexloom.Tests.Languages;

public sealed class LuceneLanguagesTests
{
    [Fact]
    public void Stop_words_are_those_that_lucene_itself_reads()
    {
        const string Codes = "ar bg ca cs da de el es eu fa fi fr ga gl hi hu hy id it lv nl no pt ro ru sv tr";
        Assert.All(Codes.Split(' '), code =>
        {
            var own = typeof(CharArraySet).Assembly.GetExportedTypes()
                .Where(type => string.Equals(type.Namespace, $"Lucene.Net.Analysis.{(code == "cs" ? "cz" : code)}",
                    StringComparison.OrdinalIgnoreCase))
                .Select(type => type.GetProperty("DefaultStopSet")?.GetValue(null)).OfType<CharArraySet>().Single();

            // Lucene takes the comments and empty lines of some lists for words.
            Assert.Equal(own.Where(word => word is [not '#', ..]).ToHashSet(),
                LuceneLanguages.StopWords(code).Where(word => !word.ContainsAny('ș', 'ț')).ToHashSet());
        });
    }

    [Fact]
    public void Romanian_is_read_with_commas_as_with_cedillas()
    {
        var stem = LuceneLanguages.Stemmer("ro")!;
        Assert.Equal(stem("fişierului"), stem("fișier"));
        Assert.Contains("și", LuceneLanguages.StopWords("ro"));
    }
}
