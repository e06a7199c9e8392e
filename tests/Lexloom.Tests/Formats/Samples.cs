namespace Lexloom.Tests.Formats;

/// <summary>A small file of each format that holds both languages. Each has the same two usable pairs.</summary>
internal static class Samples
{
    public static readonly (string, string)[] Pairs =
        [("Drain the boiler", "Vidangez la chaudière"), ("Summer & winter", "Été & hiver")];

    public static readonly Dictionary<string, string> Texts = new()
    {
        ["memory.tmx"] = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE tmx SYSTEM "tmx14.dtd">
            <tmx version="1.4"><header srclang="*all*"><prop type="fonts">{\f1 Arial}</prop></header><body>
            <tu><tuv xml:lang="FR-ca"><seg>Vidangez<ph>{\tab}</ph>la <hi>chaudière</hi></seg></tuv>
            <tuv lang="en_US"><note>x</note><seg><bpt i="1">&lt;b title="<sub>no</sub>"></bpt>Drain<ept i="1"/> <bpt i="2"/>the boiler</seg></tuv></tu>
            <tu><tuv xml:lang="en"><seg>Lone</seg></tuv><tuv xml:lang="de"><seg>Allein</seg></tuv></tu>
            <tu><tuv xml:lang="en"><seg>Summer &amp; winter</seg></tuv><tuv xml:lang="fr"><seg><![CDATA[Été & hiver]]></seg></tuv></tu>
            </body></tmx>
            """,
        ["job.sdlxliff"] = """
            <xliff version="1.2" xmlns:sdl="urn:sdl"><file source-language="en-US" target-language="fr-FR"><body>
            <group translate="no"><trans-unit id="0"><source>Logo</source><target>Logo</target></trans-unit></group>
            <trans-unit id="1"><source>Drain the boiler Summer &amp; winter Later</source>
            <seg-source><mrk mtype="seg" mid="1">Drain the <g id="1">boiler</g></mrk> <mrk mtype="seg" mid="2">Summer &amp; winter</mrk>
            <mrk mtype="seg" mid="3">Later</mrk></seg-source>
            <target><mrk mtype="seg" mid="2">Été &amp; hiver</mrk><mrk mtype="seg" mid="3"/>
            <mrk mtype="seg" mid="1">Vidangez la <mrk mtype="x-sdl-deleted">pompe</mrk>chaudière</mrk></target>
            <alt-trans><source>Old</source><target>Vieux</target></alt-trans>
            <sdl:seg-defs><sdl:seg id="1" conf="Translated"/><sdl:seg id="2" conf="Draft"/></sdl:seg-defs></trans-unit>
            <trans-unit id="2"><source>Copy</source><target state="needs-translation">Copy</target></trans-unit>
            </body></file></xliff>
            """,
        ["job.xlf"] = """
            <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="fr"><file id="f"><unit id="1">
            <mtc:matches xmlns:mtc="urn:m"><mtc:match><source>Old</source><target>Vieux</target></mtc:match></mtc:matches>
            <segment><source>Drain the <pc id="1">boiler</pc></source><target>Vidangez la <pc id="1">chaudière</pc></target></segment>
            <ignorable><source>-</source><target>-</target></ignorable>
            <segment><source>Summer &amp; winter</source><target>Été &amp; hiver</target></segment>
            </unit></file></xliff>
            """,
        ["messages.po"] = """
            #, fuzzy
            msgid ""
            msgstr "Content-Type: text/plain; charset=UTF-8\nLanguage: fr\n"

            msgctxt "menu"
            msgid "Drain the boiler"
            msgid_plural "Summer & winter"
            msgstr[0] ""
            "Vidangez la "
            "chaudière"
            msgstr[1] "Été & hiver"

            #, c-format, fuzzy
            msgid "Guess"
            msgstr "Devinette"

            #~ msgid "Old"
            #~ msgstr "Vieux"
            """,
        ["app.ts"] = """
            <!DOCTYPE TS><TS version="2.1" language="fr_FR"><context><name>Main</name>
            <message><source>Drain the boiler</source><translation>Vidangez la chaudière</translation></message>
            <message><source>Guess</source><translation type="unfinished">Devinette</translation></message>
            <message numerus="yes"><source>Summer &amp; winter</source>
            <translation><numerusform>Été &amp; hiver</numerusform><numerusform>Étés</numerusform></translation></message>
            </context></TS>
            """,
        ["wordfast.txt"] = "%20240101~120000\t%User\t%TU=2\t%EN-US\t%Wordfast TM\t%FR-FR\t%---\n"
            + "20240101~120000\tA\t0\tEN-US\tDrain the &tA;boiler\tFR-FR\tVidangez la chaudière\n"
            + "20240101~120000\tA\t0\tEN-US\tSummer &'26; winter\tFR-FR\tÉté &'26; hiver\n",
        ["table.csv"] =
            "Manual, second edition\n\nNo.;FRENCH;English (United States)\n1;Vidangez la chaudière;Drain the "
                + "boiler\n;;\n"
            + "2;\"Été & hiver\";Summer & winter\n",
        ["table.tsv"] = "Drain the boiler\tVidangez la chaudière\nSummer & winter\tÉté & hiver\n",
        ["corpus.txt"] = "Drain the boiler ||| Vidangez la chaudière\nSummer & winter ||| Été & hiver\n",
        ["terms.tbx"] = """
            <martif xml:lang="en"><text><body>
            <termEntry><langSet xml:lang="fr"><ntig><termGrp><term>Vidangez la chaudière</term></termGrp></ntig></langSet>
            <langSet xml:lang="en"><tig><term>Drain the boiler</term></tig><tig><term>Empty it</term></tig></langSet></termEntry>
            <termEntry><langSet xml:lang="en"><tig><term>Summer &amp; winter</term></tig></langSet>
            <langSet xml:lang="fr"><tig><term>Été &amp; hiver</term></tig></langSet></termEntry>
            </body></text></martif>
            """,
        ["App.xcstrings"] = """
            { "sourceLanguage": "en", "strings": {
              "Drain the boiler": { "localizations": { "fr": { "stringUnit": { "value": "Vidangez la chaudière" } } } },
              "seasons": { "localizations": { "en": { "stringUnit": { "value": "Summer & winter" } },
                "fr": { "stringUnit": { "value": "Été & hiver" } } } } } }
            """,
    };

    /// <summary>
    /// The formats that hold one language: the names of both files, and a text with the places of two messages.
    /// </summary>
    public static readonly (string Source, string Target, string Text)[] Keyed =
    [
        ("Strings.resx", "Strings.fr-FR.resx", """
            <root><data name="icon" type="System.Drawing.Icon">x</data><data name="&gt;&gt;a.Name"><value>a</value></data>
            <data name="a"><value>ONE</value></data><data name="b"><value><![CDATA[TWO]]></value></data></root>
            """),
        ("locales/en/app.json", "locales/fr/app.json",
            """{ "menu": { "a": "ONE" }, "b": { "message": "TWO", "description": "Hint" } }"""),
        ("app.properties", "app_fr.properties", "# Note\na = \\\n  ONE\nb:TWO\n"),
        ("res/values/strings.xml", "res/values-fr-rCA/strings.xml", """
            <resources><string name="id" translatable="false">x</string><string name="a">"ONE"</string>
            <plurals name="b"><item quantity="one"><![CDATA[TWO]]></item></plurals></resources>
            """),
        ("Base.lproj/Main.strings", "fr.lproj/Main.strings", "/* Note */\n\"a\" = \"ONE\";\nb = \"TWO\"; // Note\n"),
        ("text.en.txt", "text.fr.txt", "ONE\nTWO\n"),
    ];

    /// <summary>Writes both files of a format that holds one language.</summary>
    public static string[] WriteKeyed(Scratch scratch, int index, string folder = "")
    {
        var (source, target, text) = Keyed[index];
        return
        [
            scratch.Write(folder + source, text.Replace("ONE", Pairs[0].Item1).Replace("TWO", Pairs[1].Item1)),
            scratch.Write(folder + target, text.Replace("ONE", Pairs[0].Item2).Replace("TWO", Pairs[1].Item2)),
        ];
    }

    /// <summary>The pairs as a compiled gettext catalog.</summary>
    public static byte[] Mo(bool isBigEndian)
    {
        string[] texts = ["", Pairs[0].Item1, $"menu\u0004{Pairs[1].Item1}", "Language: fr\n", Pairs[0].Item2,
            Pairs[1].Item2];
        var strings = Array.ConvertAll(texts, text => System.Text.Encoding.UTF8.GetBytes(text + '\0'));
        List<uint> numbers = [0x950412DE, 0, 3, 28, 52, 0, 0];
        var offset = 76u;
        foreach (var text in strings)
        {
            numbers.AddRange((uint)text.Length - 1, offset);
            offset += (uint)text.Length;
        }

        var ordered = numbers.Select(number => isBigEndian
            ? System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(number)
            : number);
        return [.. ordered.SelectMany(BitConverter.GetBytes), .. strings.SelectMany(text => text)];
    }
}
