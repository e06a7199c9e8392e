using Lucene.Net.Tartarus.Snowball;
using Lucene.Net.Tartarus.Snowball.Ext;
using Analysis = Lucene.Net.Analysis;

namespace Lexloom.Languages;

/// <summary>The stemmers and stop words that Lucene.NET has, by language code.</summary>
internal static class LuceneLanguages
{
    public static Func<string, string>? Stemmer(string code) => code switch
    {
        "ar" => InPlace(new Analysis.Ar.ArabicStemmer().Stem),
        "bg" => InPlace(new Analysis.Bg.BulgarianStemmer().Stem),
        "ca" => Snowball(new CatalanStemmer()),
        "cs" => InPlace(new Analysis.Cz.CzechStemmer().Stem),
        "da" => Snowball(new DanishStemmer()),
        "de" => Snowball(new GermanStemmer()),
        "el" => WithoutAccents(InPlace(new Analysis.El.GreekStemmer().Stem)),
        "en" => Snowball(new EnglishStemmer()),
        "es" => Snowball(new SpanishStemmer()),
        "eu" => Snowball(new BasqueStemmer()),
        "fi" => Snowball(new FinnishStemmer()),
        "fr" => Snowball(new FrenchStemmer()),
        "ga" => Snowball(new IrishStemmer()),
        "gl" => InPlace(new Analysis.Gl.GalicianMinimalStemmer().Stem),
        "hi" => InPlace(new Analysis.Hi.HindiStemmer().Stem),
        "hu" => Snowball(new HungarianStemmer()),
        "hy" => Snowball(new ArmenianStemmer()),
        "it" => Snowball(new ItalianStemmer()),
        "lv" => InPlace(new Analysis.Lv.LatvianStemmer().Stem),
        "nl" => Snowball(new DutchStemmer()),
        "no" => Snowball(new NorwegianStemmer()),
        "pt" => Snowball(new PortugueseStemmer()),
        "ro" => Snowball(new RomanianStemmer()),
        "ru" => Snowball(new RussianStemmer()),
        "sv" => Snowball(new SwedishStemmer()),
        "tr" => Snowball(new TurkishStemmer()),
        _ => null,
    };

    public static IEnumerable<string> StopWords(string code) => (IEnumerable<string>?)(code switch
    {
        "ar" => Analysis.Ar.ArabicAnalyzer.DefaultStopSet,
        "bg" => Analysis.Bg.BulgarianAnalyzer.DefaultStopSet,
        "ca" => Analysis.Ca.CatalanAnalyzer.DefaultStopSet,
        "cs" => Analysis.Cz.CzechAnalyzer.DefaultStopSet,
        "da" => Analysis.Da.DanishAnalyzer.DefaultStopSet,
        "de" => Analysis.De.GermanAnalyzer.DefaultStopSet,
        "el" => Analysis.El.GreekAnalyzer.DefaultStopSet,
        "es" => Analysis.Es.SpanishAnalyzer.DefaultStopSet,
        "eu" => Analysis.Eu.BasqueAnalyzer.DefaultStopSet,
        "fa" => Analysis.Fa.PersianAnalyzer.DefaultStopSet,
        "fi" => Analysis.Fi.FinnishAnalyzer.DefaultStopSet,
        "fr" => Analysis.Fr.FrenchAnalyzer.DefaultStopSet,
        "ga" => Analysis.Ga.IrishAnalyzer.DefaultStopSet,
        "gl" => Analysis.Gl.GalicianAnalyzer.DefaultStopSet,
        "hi" => Analysis.Hi.HindiAnalyzer.DefaultStopSet,
        "hu" => Analysis.Hu.HungarianAnalyzer.DefaultStopSet,
        "hy" => Analysis.Hy.ArmenianAnalyzer.DefaultStopSet,
        "id" => Analysis.Id.IndonesianAnalyzer.DefaultStopSet,
        "it" => Analysis.It.ItalianAnalyzer.DefaultStopSet,
        "lv" => Analysis.Lv.LatvianAnalyzer.DefaultStopSet,
        "nl" => Analysis.Nl.DutchAnalyzer.DefaultStopSet,
        "no" => Analysis.No.NorwegianAnalyzer.DefaultStopSet,
        "pt" => Analysis.Pt.PortugueseAnalyzer.DefaultStopSet,
        "ro" => Analysis.Ro.RomanianAnalyzer.DefaultStopSet,
        "ru" => Analysis.Ru.RussianAnalyzer.DefaultStopSet,
        "sv" => Analysis.Sv.SwedishAnalyzer.DefaultStopSet,
        "tr" => Analysis.Tr.TurkishAnalyzer.DefaultStopSet,
        _ => null,
    }) ?? [];

    private static Func<string, string> WithoutAccents(Func<string, string> stem) =>
        word => stem(Text.Folding.CaseAndAccents(word));

    private static Func<string, string> Snowball(SnowballProgram stemmer) => word =>
    {
        stemmer.SetCurrent(word);
        stemmer.Stem();
        return stemmer.Current is { Length: > 0 } stem ? stem : word;
    };

    private static Func<string, string> InPlace(Func<char[], int, int> stem) => word =>
    {
        // A rule may write an ending that is longer than the one it replaces.
        var letters = new char[word.Length + 4];
        word.CopyTo(letters);
        return stem(letters, word.Length) is > 0 and var length ? new(letters, 0, length) : word;
    };
}
