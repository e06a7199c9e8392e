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
        "ro" => WithCedillas(Snowball(new RomanianStemmer())),
        "ru" => Snowball(new RussianStemmer()),
        "sv" => Snowball(new SwedishStemmer()),
        "tr" => Snowball(new TurkishStemmer()),
        _ => null,
    };

    /// <remarks>The lists are read from Lucene's resources: its own loader takes longer than a short run.</remarks>
    public static IEnumerable<string> StopWords(string code) => StopList(code) is { } list
        ? Language.ReadLines(typeof(SnowballProgram).Assembly
                .GetManifestResourceStream($"Lucene.Net.Analysis.Common.Analysis.{list}.txt"))
            .SelectMany(line => line.Split('|')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .SelectMany(word => code == "ro" ? [word, word.Replace('ş', 'ș').Replace('ţ', 'ț')] : new[] { word })
        : [];

    private static string? StopList(string code) => code switch
    {
        "ar" or "bg" or "ca" or "el" or "eu" or "fa" or "ga" or "gl" or "hi" or "hy" or "id" or "lv" or "ro" or "tr" =>
            $"{char.ToUpperInvariant(code[0])}{code[1]}.stopwords",
        "cs" => "Cz.stopwords",
        "da" => "Snowball.danish_stop",
        "de" => "Snowball.german_stop",
        "es" => "Snowball.spanish_stop",
        "fi" => "Snowball.finnish_stop",
        "fr" => "Snowball.french_stop",
        "hu" => "Snowball.hungarian_stop",
        "it" => "Snowball.italian_stop",
        "nl" => "Snowball.dutch_stop",
        "no" => "Snowball.norwegian_stop",
        "pt" => "Snowball.portuguese_stop",
        "ru" => "Snowball.russian_stop",
        "sv" => "Snowball.swedish_stop",
        _ => null,
    };

    // Lucene spells Romanian with the cedillas of the old code pages, where today's texts have commas.
    private static Func<string, string> WithCedillas(Func<string, string> stem) =>
        word => stem(word.Replace('ș', 'ş').Replace('ț', 'ţ'));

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
