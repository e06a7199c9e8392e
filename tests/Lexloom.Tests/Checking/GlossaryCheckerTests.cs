using Lexloom.Checking;
using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Tests.Checking;

public sealed class GlossaryCheckerTests
{
    [Theory]
    [InlineData("fr", "journal", "Ouvrez les journaux.", "Ouvrez la journée.")]
    [InlineData("fr", "port", "Fermez les ports.", "Fermez la porte.")]
    [InlineData("fr", "style de page", "Ouvrez les styles de cadre et de page.", "Ouvrez le style de cadre.")]
    [InlineData("fr", "barre d'état", "Ouvrez la _barre d’État.", "Ouvrez la barre d’outils.")]
    [InlineData("es", "conexión", "Abra las conexiones.", "Abra el conector.")]
    [InlineData("de", "Form", "Öffnen Sie die Grundformen.", "Öffnen Sie die Information zum Format.")]
    [InlineData("de", "Farbe", "Öffnen Sie die Farbpalette.", "Öffnen Sie die Palette.")]
    [InlineData("de", "Eintrag", "Öffnen Sie die Menüeinträge.", "Öffnen Sie den Vertrag.")]
    [InlineData("de", "Kopfzeile", "Öffnen Sie Kopf- und Fußzeile.", "Öffnen Sie die Fußzeile.")]
    [InlineData("de", "Zellbereich", "Öffnen Sie die Zellenbereiche.", "Öffnen Sie die Zellen.")]
    [InlineData("nl", "map", "Open de mappen.", "Open de lijst.")]
    [InlineData("sv", "fil", "Öppna textfilerna.", "Öppna profilen.")]
    [InlineData("nl", "naam", "Open de widgetnaam van de widget.", "Open de widget voornaamst.")]
    [InlineData("sv", "fil", "Öppna låsfilen för ett lås.", "Öppna profilen för ett lås.")]
    [InlineData("tr", "açmak", "Bağla ve aç.", "Acaba kapalı mı?")]
    [InlineData("tr", "silmek", "Bir öge silerseniz kaybolur.", "Bir silah kaybolur.")]
    [InlineData("tr", "ad", "Dosya adlarını açın.", "Dosya adresini açın.")]
    [InlineData("pl", "usunąć", "Usuwa podane pliki.", "Ustawia podane pliki.")]
    [InlineData("ar", "لون", "افتح الألوان.", "افتح الألعاب.")]
    [InlineData("he", "תיקייה", "פתח תיקיות בלבד.", "פתח תיקון בלבד.")]
    [InlineData("hi", "फ़ोल्डर", "फोल्डर खोलें।", "फिल्टर खोलें।")]
    [InlineData("ko", "열다", "파일을 엽니다.", "파일을 닫습니다.")]
    [InlineData("ko", "만들다", "파일을 만드는 중입니다.", "파일을 만나는 중입니다.")]
    [InlineData("th", "ข้อผิดพลาด", "การอ่านผิดพลาด", "การอ่านสำเร็จ")]
    [InlineData("el", "παράθυρο", "Άνοιγμα των παραθύρων.", "Άνοιγμα του παραδείγματος.")]
    [InlineData("fi", "tulostin", "Avaa verkkotulostimen asetukset.", "Avaa tulos.")]
    [InlineData("fi", "laite", "Avaa laitteiden luettelo.", "Avaa luettelo.")]
    [InlineData("hu", "jelszó", "Nyissa meg a jelszavakat.", "Nyissa meg a jelentést.")]
    [InlineData("tr", "kaynak", "Kaynağınızı açın.", "Kaydı açın.")]
    [InlineData("tr", "ışık", "IŞIĞI AÇIN.", "Kapıyı açın.")]
    [InlineData("ru", "папка", "Откройте список папок.", "Откройте каталог.")]
    [InlineData("ru", "пароль", "Войдите с паролем.", "Откройте пароход.")]
    [InlineData("uk", "вікно", "Відкрийте список вікон.", "Відкрийте вкладку.")]
    [InlineData("pl", "hasło", "Zapisano w haśle.", "Otwórz klucz.")]
    [InlineData("pl", "karta sieciowa", "Zapisano na karcie sieciowej.", "Zapisano na karcie pamięci.")]
    [InlineData("cs", "složka", "Uloženo ve složce.", "Uloženo v adresáři.")]
    [InlineData("ar", "مفتاح", "افتح بالمفاتيح.", "افتح الملف.")]
    [InlineData("he", "קובץ", "פתח את הקבצים.", "פתח את התיקייה.")]
    [InlineData("hi", "फ़ाइल", "फ़ाइलों को खोलें।", "दस्तावेज़ खोलें।")]
    [InlineData("id", "simpan", "Buka untuk menyimpannya.", "Buka untuk menghapusnya.")]
    [InlineData("ko", "비밀번호", "새 비밀번호를 입력하세요.", "새 암호를 입력하세요.")]
    [InlineData("ja", "サーバー", "メールサーバを開きます。", "サービスを開きます。")]
    [InlineData("zh", "文件夹", "打开子文件夹。", "打开文件。")]
    [InlineData("th", "รหัสผ่าน", "กรุณาป้อนรหัสผ่านใหม่", "กรุณาป้อนชื่อใหม่")]
    [InlineData("ja", "ファイル", "ログファイルを開く。", "プロファイルを開く。")]
    [InlineData("ja", "ログ", "ログファイルを開く。", "ダイアログを開く。")]
    [InlineData("th", "สี", "เลือกสีพื้น", "เลือกเสียง")]
    [InlineData("th", "หน้า", "เปิดหน้านี้", "เปิดหน้าต่าง")]
    [InlineData("vi", "xóa", "Xoá tập tin", "Xoa tập tin")]
    [InlineData("vi", "tuỳ chọn", "Mở tùy chọn", "Mở lựa chọn")]
    [InlineData("hu", "hálózat", "Az alhálózat", "A háló")]
    [InlineData("fi", "työ", "Ei töitä", "Ei tietoja")]
    [InlineData("pl", "gniazdo", "W gnieździe", "W porcie")]
    [InlineData("pl", "miasto", "W mieście", "W miejscu")]
    [InlineData("pl", "dzień", "Trzy dni", "Trzy dna")]
    [InlineData("ar", "أداة", "افتح الأدوات", "افتح الأبواب")]
    [InlineData("ar", "رسالة", "افتح الرسائل", "افتح الرسوم")]
    [InlineData("ar", "برنامج", "افتح البرامج", "افتح البريد")]
    [InlineData("sv", "bok", "Två böcker", "Två backar")]
    public void A_form_of_the_translation_passes_and_another_word_does_not(string language, string term, string right,
        string wrong) =>
        Assert.Equal([wrong],
            Check(language, [Entry("widget", term)], ("Open the widget.", right), ("Open the widget.", wrong))
                .Select(finding => finding.Pair.Target));

    [Theory]
    [InlineData("de", "Lager", "Fetten Sie die Kugellager.", "Hören Sie den Schlager.")]
    [InlineData("fi", "laakeri", "Voitele kuulalaakerit.", "Voitele ketju.")]
    [InlineData("pl", "łożysko kulkowe", "Smar w łożysku kulkowym.", "Smar w łańcuchu.")]
    [InlineData("ja", "軸受", "玉軸受を交換します。", "軸を交換します。")]
    [InlineData("zh", "轴承", "更换滚珠轴承。", "更换链条。")]
    [InlineData("ko", "베어링", "베어링을 교체하세요.", "체인을 교체하세요.")]
    [InlineData("fi", "näyttö", "Näytön sijainti", "Näytä sijainti")]
    [InlineData("hu", "szín", "A színekkel", "Vízszintes igazítás a felső szinten")]
    [InlineData("ru", "право", "Нет прав.", "Правило не найдено.")]
    [InlineData("ru", "порт", "Список портов.", "Откройте портал.")]
    [InlineData("ru", "том", "Список томов.", "Сообщение о том, что всё готово.")]
    [InlineData("uk", "малювати", "Він малював коло.", "Замало або мало місця.")]
    [InlineData("cs", "časovač", "Stav časovače.", "Formát času.")]
    [InlineData("ko", "포트", "포트에서는 안 됩니다.", "포트폴리오를 엽니다.")]
    [InlineData("ko", "창", "창을 닫습니다.", "창고를 닫습니다.")]
    [InlineData("ja", "削除する", "削除します。", "削減します。")]
    [InlineData("ja", "サーバー", "サーバに接続します。", "サービスに接続します。")]
    [InlineData("he", "קובץ", "פתח את הקבצים.", "פתח את הקבוצה.")]
    [InlineData("vi", "xóa", "Xoá tập tin", "Xoa tay")]
    public void A_source_term_is_found_inflected_and_inside_words(string language, string term, string with,
        string without)
    {
        var bitext = new Bitext([new(with, "Do it."), new(without, "Do it.")], language, "en");
        var findings = GlossaryChecker.Check(bitext, new(language, [Entry(term, "bearing")]));
        Assert.Equal([with], findings.Select(finding => finding.Pair.Source));
    }

    [Fact]
    public void Its_translations_tell_whether_a_source_word_is_a_form_of_the_term()
    {
        SegmentPair[] pairs =
        [
            .. Enumerable.Repeat(new SegmentPair("Новый порт.", "A new port."), 3),
            .. Enumerable.Repeat(new SegmentPair("Надень порты.", "Put on your trousers."), 3),
            new("Портовый адрес.", "The port address."), new("Портовый номер.", "The gate number."),
        ];
        var findings = GlossaryChecker.Check(new(pairs, "ru", "en"), new("ru", [Entry("порт", "port")]));
        Assert.Equal([8], findings.Select(finding => finding.PairNumber));
    }

    [Theory]
    [InlineData("sv", "queue", "kö", "Open the print queue.", "Öppna utskriftskön.")]
    [InlineData("sv", "view", "vy", "Open the list view.", "Öppna listvyn.")]
    [InlineData("hu", "price", "ár", "Enter the price of a unit.", "Adja meg az egységárat.")]
    [InlineData("hu", "menu", "menü", "Open the tree menu.", "A famenü megnyitása.")]
    [InlineData("ja", "bar", "バー", "Open the tool bar.", "ツールバーを開く。")]
    public void A_doubtful_compound_needs_a_source_word_for_its_other_part(string language, string term,
        string translation, string source, string target)
    {
        var findings = Check(language, [Entry(term, translation)], (source, target), ($"Open the {term}.", target));
        Assert.Equal([2], findings.Select(finding => finding.PairNumber));
    }

    [Fact]
    public void Without_spaces_another_term_s_translation_is_no_compound()
    {
        Entry[] entries = [Entry("file", "文件"), Entry("folder", "文件夹"), Entry("filename", "文件名")];
        var findings = Check("zh", entries, ("Open the file.", "打开文件夹。"), ("Open the text file.", "打开文本文件夹。"),
            ("Enter the name of the file.", "输入文件名。"), ("Open the file system.", "打开文件系统。"));
        Assert.Equal([1, 2], findings.Select(finding => finding.PairNumber));
    }

    [Theory]
    [InlineData("ko", "기록", "로그", "로그인 기록", "기록과 로그를")]
    [InlineData("ko", "버튼", "키", "키보드 버튼", "버튼과 키는")]
    [InlineData("hu", "fotó", "kép", "Fotó a képernyőn.", "Fotó a képeken.")]
    public void A_word_that_starts_like_a_forbidden_one_is_not_forbidden(string language, string term,
        string forbidden, string right, string wrong)
    {
        var entry = Entry(new Term("widget"), new(term), new(forbidden) { Status = TermStatus.Forbidden });
        var finding = Assert.Single(Check(language, [entry], ("Open the widget.", right), ("Open the widget.", wrong)));
        Assert.Equal((2, FindingKind.Forbidden), (finding.PairNumber, finding.Kind));
    }

    [Theory]
    [InlineData("ru", "Git", "Используйте Git.", "Используйте GitHub.")]
    [InlineData("ru", "YouTube", "Используйте YouTube.", "Используйте You Tube.")]
    [InlineData("hu", "Java", "Használja a Javát.", "Használja a JavaScriptet.")]
    [InlineData("de", "Word", "Nutzen Sie die Word-Datei.", "Nutzen Sie WordPad.")]
    [InlineData("ko", "Git", "Git을 사용하세요.", "GitHub를 사용하세요.")]
    public void A_name_that_is_lengthened_or_split_is_changed(string language, string name, string right, string wrong)
    {
        var findings = Check(language, [new(new(name) { IsNeverTranslated = true }, [])],
            ($"Use {name} here.", right), ($"Use {name} here.", wrong));
        Assert.Equal([(2, FindingKind.NameChanged)], findings.Select(finding => (finding.PairNumber, finding.Kind)));
    }

    [Fact]
    public void Any_synonym_passes_and_the_longest_term_wins()
    {
        Entry[] entries =
            [Entry("seal", "joint", "garniture"), Entry("pump", "pompe"), Entry("heat pump", "thermopompe")];
        var finding = Assert.Single(Check("fr", entries,
            ("Clean the seals.", "Nettoyez les garnitures."),
            ("Stop the heat pump.", "Arrêtez la thermopompe."),
            ("Stop the heat <b>pump</b>.", "Arrêtez la <b>thermopompe</b>."),
            ("Start the pump.", "Démarrez le moteur.")));
        Assert.Equal((FindingKind.Missing, 4, "pump", "moteur"),
            (finding.Kind, finding.PairNumber, finding.Term, finding.Found));
        Assert.Equal(("pump", "moteur"),
            (finding.Pair.Source[finding.SourceRange], finding.Pair.Target[finding.TargetRange]));
    }

    [Fact]
    public void Another_term_s_compound_does_not_stand_in()
    {
        var finding = Assert.Single(Check("de", [Entry("icon", "Symbol"), Entry("toolbar", "Symbolleiste")],
            ("Click the icon on the toolbar.", "Klicken Sie in der Symbolleiste auf das Bild."),
            ("Click the toolbar icon.", "Klicken Sie auf das Symbolleistensymbol.")));
        Assert.Equal((1, "icon"), (finding.PairNumber, finding.Term));
    }

    [Theory]
    [InlineData("Remove the filter and choose the autofilter.", "Entferne das Sieb und wähle den Autofilter.", "Sieb")]
    [InlineData("Choose the filters and remove the filter.", "Wähle die Filter und entferne das Sieb.", "Sieb")]
    [InlineData("Remove the filter and choose the autofilter.", "Entferne den Filter und wähle den Autofilter.", null)]
    [InlineData("Remove the filter and choose the filters.", "Entferne und wähle die Filter.", null)]
    [InlineData("Remove the filter for oil.", "Entferne den Ölfilter.", null)]
    public void In_a_large_text_a_word_answers_for_one_source_word(string source, string target, string? found)
    {
        (string, string)[] usual =
        [
            ("Remove the filter.", "Entferne den Filter."), ("Choose the autofilter.", "Wähle den Autofilter."),
            ("Choose the filters.", "Wähle die Filter."), ("Remove the lid and go.", "Entferne das Dach und geh."),
            ("Choose the field.", "Wähle das Feld."),
        ];
        var findings = Check("de", [Entry("filter", "Filter")],
            [(source, target), .. Enumerable.Repeat(usual, 250).SelectMany(pairs => pairs)]);
        Assert.Equal(found, findings.SingleOrDefault()?.Found);
    }

    [Fact]
    public void A_verb_s_entry_is_not_about_the_adjective()
    {
        var entry = Entry("open", "öppna") with { Source = new("open") { PartOfSpeech = PartOfSpeech.Verb } };
        var findings = Check("sv", [entry],
            ("The cover is open.", "Luckan står på glänt."), ("You must open the cover.", "Du måste lyfta luckan."));
        Assert.Equal([2], findings.Select(finding => finding.PairNumber));
    }

    [Theory]
    [InlineData("Open {folder} now.", "Ouvrez {folder}.", 0)]
    [InlineData("See <a href=\"folder\">this</a> or /usr/folder.",
        "Voir <a href=\"folder\">ceci</a> ou /usr/folder.", 0)]
    [InlineData("Set the type to \"folder\".", "Réglez le type sur \"folder\".", 0)]
    [InlineData("Usage: list FOLDER", "Syntaxe : list FOLDER", 0)]
    [InlineData("Set the parent-folder property.", "Réglez la propriété parent-folder.", 0)]
    [InlineData("Call FOLDER.OPEN now.", "Appelez FOLDER.OPEN.", 0)]
    [InlineData("Call FOLDER.OPEN now.", "Appelez DOSSIER.OUVRIR.", 0)]
    [InlineData("Call FOLDER.OPEN now.", "Appelez REPERTOIRE.OUVRIR.", 1)]
    [InlineData("folder.txt", "folder.txt", 0)]
    [InlineData("Open the folder {dossier}.", "Ouvrez le répertoire {dossier}.", 1)]
    [InlineData("Open the folder.", "Ouvrez le folder.", 1)]
    [InlineData("Open the folder.", "Open the folder.", 1)]
    [InlineData("New _Folder", "Nouveau _répertoire", 1)]
    public void Placeholders_markup_and_code_are_not_text(string source, string target, int findings) =>
        Assert.Equal(findings, Check("fr", [Entry("folder", "dossier")], (source, target)).Count);

    [Theory]
    [InlineData("fr", "fichier", "Vous devez déposer une plainte.", PartOfSpeech.Noun)]
    [InlineData("fr", "fichier", "Vous devez déposer une plainte.", PartOfSpeech.Unknown)]
    [InlineData("fi", "tiedosto", "Sinun täytyy tehdä valitus.", PartOfSpeech.Unknown)]
    public void A_noun_s_entry_is_not_about_the_verb(string language, string term, string target, PartOfSpeech tag)
    {
        var entry = Entry("file", term) with { Source = new("file") { PartOfSpeech = tag } };
        var findings = Check(language, [entry], ("You must file a complaint.", target), ("Delete the file.", target));
        Assert.Equal([2], findings.Select(finding => finding.PairNumber));
    }

    [Fact]
    public void A_verb_s_entry_takes_its_particle_apart()
    {
        var findings = Check("de", [Entry("insert", "einfügen")],
            ("Insert the picture.", "Fügen Sie das Bild ein."),
            ("The picture was inserted.", "Das Bild wurde eingefügt."),
            ("You can insert a picture.", "Sie können ein Bild platzieren."));
        Assert.Equal([3], findings.Select(finding => finding.PairNumber));
    }

    [Fact]
    public void A_participle_is_a_form_of_its_verb()
    {
        var findings = Check("de", [Entry("change", "ändern")],
            ("Open the page that you changed.", "Öffnen Sie die geänderte Seite."),
            ("Open the page that you changed.", "Öffnen Sie die bearbeitete Seite."));
        Assert.Equal([2], findings.Select(finding => finding.PairNumber));
    }

    [Fact]
    public void A_forbidden_translation_is_reported_once_even_beside_a_right_one()
    {
        Entry[] entries =
        [
            Entry(new Term("valve"), new("clapet de retenue"), new("soupape") { Status = TermStatus.Forbidden },
                new("clapet") { Status = TermStatus.Forbidden, IsSuperseded = true }),
            Entry("relief device", "soupape"),
        ];
        var findings = Check("fr", entries,
            ("Open the valve.", "Ouvrez le clapet de retenue."),
            ("Open the valves.", "Ouvrez les soupapes."),
            ("Open the valve, then close the valve.", "Ouvrez le clapet de retenue, puis fermez le clapet."),
            ("Open the valve and the relief device.", "Ouvrez le clapet de retenue et la soupape."),
            ("Open it.", "Ouvrez la soupape."));
        Assert.Equal([(2, FindingKind.Forbidden, "soupapes"), (3, FindingKind.Superseded, "clapet")],
            findings.Select(finding => (finding.PairNumber, finding.Kind, finding.Found)));
    }

    [Theory]
    [InlineData("fr", "e-mail", "email", "Lisez les e-mails.", "Lisez les emails.")]
    [InlineData("ja", "サーバー", "サーバ", "サーバーを開きます。", "サーバを開きます。")]
    [InlineData("zh", "登录", "登陆", "请先登录系统。", "请先登陆系统。")]
    public void A_forbidden_spelling_is_told_from_the_right_one(string language, string term, string forbidden,
        string right, string wrong)
    {
        var entry = Entry(new Term("widget"), new(term), new(forbidden) { Status = TermStatus.Forbidden });
        var finding = Assert.Single(Check(language, [entry], ("Open the widget.", right), ("Open the widget.", wrong)));
        Assert.Equal((2, FindingKind.Forbidden), (finding.PairNumber, finding.Kind));
    }

    [Fact]
    public void A_name_may_take_an_ending_but_must_stay()
    {
        var name = new Entry(new("Sunrise") { IsNeverTranslated = true, IsCaseSensitive = true }, []);
        var findings = Check("fi", [name],
            ("Open Sunrise.", "Avaa Auringonnousu."),
            ("Saved in Sunrise.", "Tallennettu Sunrisessa."),
            ("Wait for the sunrise.", "Odota auringonnousua."),
            ("Close Sunrise.", "Sulje SunRise."));
        Assert.Equal([(1, FindingKind.NameChanged, "Auringonnousu"), (4, FindingKind.NameChanged, "SunRise")],
            findings.Select(finding => (finding.PairNumber, finding.Kind, finding.Found)));
    }

    [Fact]
    public void A_name_keeps_the_order_of_its_words()
    {
        var findings = Check("fr", [new(new("Aqua Max") { IsNeverTranslated = true }, [])],
            ("Open Aqua Max.", "Ouvrez Aqua Max."), ("Open Aqua Max.", "Ouvrez Max Aqua."));
        Assert.Equal(2, Assert.Single(findings).PairNumber);
    }

    [Theory]
    [InlineData("en", "de")]
    [InlineData("de", "ar")]
    [InlineData("ja", "fi")]
    [InlineData("und", "zh")]
    public void Any_text_gives_findings_that_lie_within_it(string source, string target)
    {
        var random = new Random(1);
        string[] pieces = ["file", "Datei", "ein", " ", " ", "-", ".", "'", "<b>", "{0}", "&", "_", "文件", "ー", "ال",
            "\u064E", "\u00AD", "\u0301", "ß", "İ", "ﬁ", "😀", "\n", "3"];
        var statuses = Enum.GetValues<TermStatus>();
        Entry[] entries = [.. Enumerable.Range(0, 200).Select(_ => Entry(RandomTerm(), RandomTerm(), RandomTerm()))];
        var pairs = Enumerable.Range(0, 300).Select(_ => new SegmentPair(Text(12), Text(12)));
        var findings = GlossaryChecker.Check(new(pairs, source, target), new(source, entries));
        Assert.NotEmpty(findings);
        Assert.All(findings, finding => Assert.NotEmpty(finding.Pair.Source[finding.SourceRange]));
        Assert.All(findings, finding =>
            Assert.Equal(finding.Found is "", finding.Pair.Target[finding.TargetRange] is ""));

        string Text(int most) => string.Concat(random.GetItems(pieces, random.Next(most + 1)));

        Term RandomTerm() => new(Text(3))
        {
            Status = statuses[random.Next(statuses.Length)],
            IsCaseSensitive = random.Next(4) == 0,
            IsNeverTranslated = random.Next(8) == 0,
        };
    }

    [Fact]
    public void A_rejected_translation_is_none_and_an_acronym_is_no_word()
    {
        Entry[] entries =
            [Entry(new Term("pump"), new("pompe"), new("moteur") { Status = TermStatus.Rejected }), Entry("IT", "TI")];
        var finding =
            Assert.Single(Check("fr", entries, ("Stop the pump if it leaks.", "Arrêtez le moteur s’il fuit.")));
        Assert.Equal(["pompe"], finding.Expected);
    }

    [Fact]
    public void One_region_is_checked_against_another()
    {
        var bitext = new Bitext(
            [new("Pick a color scheme.", "Pick a color scheme."), new("Add colors.", "Add colours.")],
            "en-US", "en-GB");
        var findings = GlossaryChecker.Check(bitext, new("en-US", [Entry("color", "colour")]));
        Assert.Equal(1, Assert.Single(findings).PairNumber);
    }

    [Fact]
    public void A_glossary_from_another_language_is_refused() => Assert.Throws<ArgumentException>(() =>
        GlossaryChecker.Check(new([], "en", "fr"), new("de", [])));

    private static Entry Entry(string source, params string[] targets) =>
        Entry(new Term(source), [.. targets.Select(target => new Term(target))]);

    private static Entry Entry(Term source, params Term[] targets) =>
        new(source, [new([.. targets.Select(target => new Translation(target, Bitext.UnknownLanguage))])]);

    private static IReadOnlyList<Finding> Check(string language, Entry[] entries, params (string, string)[] pairs) =>
        GlossaryChecker.Check(new(pairs.Select(pair => new SegmentPair(pair.Item1, pair.Item2)), "en", language),
            new("en", entries));
}
