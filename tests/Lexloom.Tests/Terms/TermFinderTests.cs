using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Tests.Terms;

public sealed class TermFinderTests
{
    internal static readonly string[] Wind =
    [
        "A wind turbine turns wind into power.",
        "The people of the town built a horizontal axis wind turbine last year.",
        "Each horizontal axis wind turbine has a nacelle.", "All wind turbines need a gearbox in the nacelle.",
        "For example, the nacelle of a horizontal axis wind turbine holds the gearbox.",
        "Other people repair the gearbox, or the nacelle.", "Is this wind turbine in the town?",
        "Call {0} or AddHandler when the wind turbine stops.",
    ];

    [Fact]
    public void Terms_are_good_and_fragments_everyday_words_and_code_are_not()
    {
        var terms = Sample.Terms("en", Wind);
        var good = terms.Where(term => term.IsGood).Select(term => term.Text).ToHashSet();
        Assert.Superset(new HashSet<string> { "wind turbine", "horizontal axis wind turbine", "nacelle", "gearbox" },
            good);
        Assert.Empty(good.Intersect(["axis wind", "axis wind turbine", "people", "town", "year", "example",
            "AddHandler"]));
        Assert.DoesNotContain(terms, term => term.Text.Contains('{')
            || term.Text.StartsWith("Other", StringComparison.Ordinal));
        Assert.Equal(terms.OrderByDescending(term => term.Score), terms);
    }

    [Fact]
    public void An_occurrence_inside_a_longer_term_is_nested()
    {
        var term = Sample.Terms("en", Wind).Single(term => term.Text == "wind turbine");
        Assert.Equal(PartOfSpeech.Noun, term.PartOfSpeech);
        Assert.Equal([1, 2, 4], term.Occurrences.Where(one => one.IsNested).Select(one => one.Phrase.Segment));
        Assert.Equal([0, 3, 6, 7], term.Occurrences.Where(one => !one.IsNested).Select(one => one.Phrase.Segment));
    }

    [Theory]
    [InlineData("en", "XML file", "XML Files|Open the XML files.|Save the XML files.|Close the XML file.")]
    [InlineData("en", "rotor blades", "Rotor Blades|We paint the rotor blades.")]
    [InlineData("fr", "éolienne", "Eolienne|Voici des éoliennes.|Il voit les éoliennes.|Voici une éolienne.")]
    [InlineData("de", "statische Methode",
        "Er ruft die statischen Methoden auf.|In der statischen Methode.|Die statische Methode fehlt.")]
    [InlineData("ru", "целевая платформа", "Для целевой платформы.|Нет целевой платформы.|Это целевая платформа.")]
    public void A_term_is_shown_in_its_base_form_if_that_occurs(string language, string shown, string text) =>
        Assert.Contains(shown,
            Sample.Terms(language, text.Split('|')).Where(term => term.Variants.Count > 0).Select(term => term.Text));

    [Theory]
    [InlineData("ru", "пространство имен",
        "Это пространство имен не существует.|Укажите пространство имен для типа.|В пространстве имен есть класс.")]
    [InlineData("ja", "型パラメーター", "この型パラメーターは無効です。|型パラメーターを追加します。|その型パラメーターには制約があります。")]
    [InlineData("zh-Hans", "类型参数", "此类型参数无效。|请为类型参数添加约束。|方法的类型参数不能为空。")]
    [InlineData("th", "กังหันลม", "กังหันลมและแม่น้ำ|เรามีกังหันลมในเมือง|ใบพัดของกังหันลมจะหมุน")]
    [InlineData("ko", "파일 이름", "파일 이름을 입력하십시오.|잘못된 파일 이름|파일 이름이 너무 깁니다.")]
    [InlineData("pl", "katalog domowy",
        "Katalog domowy nie istnieje.|Brak katalogu domowego.|To jest w katalogu domowym.")]
    [InlineData("fi", "tuulivoimala", "Tuulivoimala on korkea.|Se on uusi tuulivoimala.|Tuulivoimalassa on roottori.")]
    public void A_language_with_no_tagger_gets_its_main_term_first(string language, string term, string text) =>
        Assert.Equal(term, Sample.Terms(language, text.Split('|'))[0].Text, ignoreCase: true);

    [Fact]
    public void A_reference_corpus_decides_what_is_general()
    {
        double ScoreAgainst(string word, string general) => TermFinder.Find(Sample.Corpus("en", Wind), new()
        {
            Reference = Sample.Corpus("en", [.. Enumerable.Repeat($"It is a {general}.", 2000)]),
        }, new()).Single(term => term.Text == word).Score;

        Assert.True(ScoreAgainst("nacelle", "gearbox") > ScoreAgainst("gearbox", "gearbox"));
        Assert.True(ScoreAgainst("nacelle", "nacelle") < ScoreAgainst("gearbox", "nacelle"));
    }

    [Theory]
    [InlineData("en", "Open the type parameter of this class.", "type parameter", true)]
    [InlineData("en", "Open the type parameter of this class.", "parameter of", false)]
    [InlineData("en", "Open the type parameter of this class.", "the type", false)]
    [InlineData("en", "File name\tsize limit", "name size", false)]
    [InlineData("fr", "Il mesure la vitesse du vent.", "vitesse du vent", true)]
    [InlineData("fr", "Voici les règles de sécurité strictes.", "sécurité strictes", false)]
    public void A_span_fits_a_pattern_or_not(string language, string text, string span, bool fits)
    {
        var corpus = Sample.Corpus(language, text);
        Assert.Equal(fits, TermPatterns.Matches(corpus, Sample.Find(corpus, span)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("(")]
    [InlineData("' ( ) 12 {0} '")]
    public void Text_with_no_words_has_no_terms(string text) => Assert.Empty(Sample.Terms("en", "", text, ""));

    [Fact]
    public void Every_language_file_uses_only_classes_that_it_defines()
    {
        var codes = typeof(TaggedCorpus).Assembly.GetManifestResourceNames()
            .Select(name => name.Split('.') is [_, _, var code, "terms", "txt"] ? code : null).OfType<string>()
                .ToArray();
        Assert.Contains("und", codes);
        Assert.All(codes, code => Assert.Empty(TermGrammar.Of(Language.Of(code)).UndefinedClasses));
    }
}
