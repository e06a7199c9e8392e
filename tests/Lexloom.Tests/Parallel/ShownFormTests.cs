using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Parallel;

namespace Lexloom.Tests.Parallel;

/// <summary>Each memory has the same sentences for the term under test and for some others.</summary>
public sealed class ShownFormTests
{
    private const string Hebrew = "{0} ריק.|פתח {1}.|מחק {1}.|שם {2}.|גודל {2}.|סוג {2}.|בחר {1}.";

    private static readonly string[] Others = ["folder", "table", "window", "printer", "picture"];

    private static readonly string[] English =
    [
        "The {0} is empty.", "Open the {0}.", "Delete the {0}.", "The name of the {0}.", "The size of the {0}.",
        "The type of the {0}.", "Choose the {0}.",
    ];

    [Fact]
    public void A_nominative_is_shown_though_it_is_rare_and_has_only_a_capital() => Assert.Equal(["командная строка"],
        Translate("ru", "command line",
            "{0} пуста.|Откройте {1}.|Удалите {1}.|Имя {2}.|Размер {2}.|Тип {2}.|Выберите {1}.",
            "Командная строка|командную строку|командной строки", "Папка|папку|папки", "Таблица|таблицу|таблицы"));

    [Fact]
    public void A_small_initial_is_not_taken_from_another_form_of_the_word()
    {
        List<SegmentPair> pairs =
        [
            .. SampleMemory.Pairs(),
            new("My macros", "Mes macros"), new("My macros is empty.", "Mes macros est vide."),
            new("Open your macros.", "Ouvrez vos macros."), new("Choose your macros.", "Choisissez vos macros."),
        ];
        Assert.Equal("mes macros", Texts(Extract(new(pairs, "en", "fr"), "my macros")).First(), ignoreCase: true);
    }

    [Fact]
    public void Forms_that_the_stemmer_keeps_apart_are_one_translation() => Assert.Equal(["fájlnév"],
        Translate("hu", "filename",
            "A {0} üres.|Nyissa meg a {1}.|Törölje a {1}.|A {0} címe.|A {0} mérete.|A {0} típusa.|Válassza a {1}.",
            "fájlnév|fájlnevet", "mappa|mappát", "táblázat|táblázatot"));

    [Fact]
    public void An_article_inside_a_term_makes_no_second_translation() => Assert.Equal(["yerel değişken"],
        Translate("tr", "local variable",
            "{0} boş.|{1} açın.|{1} silin.|{1} adı.|{1} boyutu.|{0} türü.|{1} seçin.",
            "yerel değişken|yerel bir değişken", "klasör|klasör", "tablo|tablo"));

    [Fact]
    public void A_particle_is_cut_where_the_bare_word_occurs() => Assert.Equal(["서명 인증서"],
        Translate("ko", "signing certificate",
            "{0} 비었다.|{1} 여십시오.|{1} 지우십시오.|{2} 이름.|{2} 크기.|{2} 형식.|{1} 고르십시오.",
            "서명 인증서가|서명 인증서를|서명 인증서의", "폴더가|폴더를|폴더의", "인증서|인증서|인증서"));

    [Theory]
    [InlineData("ko", "{0} 비었다.|{1} 여십시오.|{1} 지우십시오.|{2} 이름.|{2} 크기.|{2} 형식.|{0} 고르십시오.",
        "창|창을|창의", "폴더|폴더를|폴더의", "테이블|테이블을|테이블의")]
    [InlineData("tr", "{0} boş.|{1} açın.|{1} silin.|{0} adı.|{0} boyutu.|{0} türü.|{1} seçin.",
        "renk|rengi", "klasör|klasörü", "tablo|tabloyu")]
    [InlineData("ru", "{0} пусто.|Откройте {0}.|Удалите {0}.|Имя {1}.|Размер {1}.|Тип {1}.|Выберите {0}.",
        "окно|окон", "папка|папки", "таблица|таблицы")]
    [InlineData("he", Hebrew, "קובץ|קבצים|לקובץ", "תיקייה|תיקייה|תיקייה", "טבלה|טבלה|טבלה")]
    [InlineData("tr", "{0} boş.|{1} açın.|{1} silin.|{0} adı.|{0} boyutu.|{0} türü.|{1} seçin.",
        "CSS|CSS'leri", "klasör|klasörü", "tablo|tabloyu")]
    public void Forms_with_a_short_or_changing_stem_are_one_translation(string language, string frames, string forms,
        params string[] others) =>
        Assert.Equal([forms.Split('|')[0]], Translate(language, "widget", frames, [forms, .. others]));

    [Theory]
    [InlineData("hu", "A {0} üres.|Nyissa meg a {0}.|Törölje a {0}.|A {1} címe.|A {1} mérete.|A {1} típusa.|Ez a {0}.",
        "betűkészlet|betű", "mappa|mappa", "táblázat|táblázat")]
    [InlineData("tr", "{0} boş.|{1} açın.|{1} silin.|{0} adı.|{0} boyutu.|{0} türü.|{1} seçin.",
        "boyutlandırma|boyut", "klasör|klasörü", "tablo|tabloyu")]
    public void A_compound_or_a_derived_word_is_no_form(string language, string frames, string forms,
        params string[] others) =>
        Assert.Equal(forms.Split('|').Order(), Translate(language, "widget", frames, [forms, .. others]).Order());

    [Theory]
    [InlineData("מדפסת|במדפסת|במדפסת", "מדפסת")]
    [InlineData("תמונה|תמונת|התמונה", "תמונה")]
    [InlineData("מפתח|המפתח|למפתח", "מפתח")] // The frames have פתח, and מ is also a preposition.
    public void A_Hebrew_word_is_shown_without_its_prefix(string forms, string shown) =>
        Assert.Equal([shown], Translate("he", "widget", Hebrew, forms, "תיקייה|תיקייה|תיקייה", "טבלה|טבלה|טבלה"));

    [Fact]
    public void A_listed_ending_counts_where_there_is_no_stemmer() => Assert.Equal(["анімація"],
        Translate("uk", "animation",
            "Ця {0} порожня.|Відкрийте {1}.|Вилучіть {1}.|Назва {2}.|Розмір {2}.|Тип {2}.|Виберіть {1}.",
            "анімація|анімацію|анімації", "тека|теку|теки", "таблиця|таблицю|таблиці"));

    [Fact]
    public void A_particle_is_cut_from_a_last_word_of_one_syllable() => Assert.Equal(["팝업 창"],
        Translate("ko", "popup dialog",
            "{0} 비었다.|{1} 여십시오.|{1} 지우십시오.|{2} 이름.|{2} 크기.|{2} 형식.|{1} 고르십시오.",
            "팝업 창이|팝업 창을|팝업 창의", "폴더가|폴더를|폴더의", "창|창|창"));

    [Fact]
    public void A_Chinese_term_keeps_a_character_that_is_also_a_function_word() => Assert.Equal(["目标运行时"],
        Translate("zh", "target runtime",
            "{0}是空的。|打开{0}。|删除{0}。|{0}的名称。|{0}的大小。|{0}的类型。|选择{0}。",
            "目标运行时", "文件夹", "表格", "窗口", "打印机", "图片"));

    [Fact]
    public void A_Greek_nominative_is_shown_though_nearly_all_uses_have_another_case()
    {
        string[] verbs = ["Open|Ανοίξτε", "Delete|Διαγράψτε", "Choose|Επιλέξτε", "Close|Κλείστε", "Save|Αποθηκεύστε"];
        string[] times = ["now|τώρα", "again|ξανά", "here|εδώ"];
        (string English, string Subject, string Object)[] terms =
            [("database table", "πίνακας δεδομένων", "πίνακα δεδομένων"), ("folder", "φάκελος", "φάκελο")];
        var pairs = terms.SelectMany(term => verbs.Select(verb => verb.Split('|'))
            .SelectMany(_ => times.Select(time => time.Split('|')), (verb, time) => new SegmentPair(
                $"{verb[0]} the {term.English} {time[0]}.", $"{verb[1]} τον {term.Object} {time[1]}."))
            .Append(new($"The {term.English} is empty.", $"Ο {term.Subject} είναι κενός.")));
        Assert.Equal(["πίνακας δεδομένων"], Texts(Extract(new(pairs, "en", "el"), "database table")));
    }

    /// <param name="frames">The translations of the sentences, with a slot for each form of a term.</param>
    /// <param name="forms">Those of the term, and then of some others.</param>
    private static IEnumerable<string> Translate(string language, string term, string frames, params string[] forms)
    {
        var pairs = Others.Prepend(term).Zip(forms).SelectMany(one => English.Zip(frames.Split('|'),
            (source, target) => new SegmentPair(Fill(source, one.First), Fill(target, one.Second))));
        return Texts(Extract(new(pairs, "en", language), term));

        static string Fill(string frame, string forms) =>
            forms.Split('|').Index().Aggregate(frame, (text, form) => text.Replace($"{{{form.Index}}}", form.Item));
    }

    private static Entry Extract(Bitext bitext, string term) =>
        GlossaryExtractor.Extract(bitext, new() { Terms = [term] }).Entries[0];

    private static IEnumerable<string> Texts(Entry entry) => entry.Translations.Select(one => one.Term.Text);
}
