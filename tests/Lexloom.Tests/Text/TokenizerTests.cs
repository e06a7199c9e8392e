using CsCheck;
using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Tests.Text;

public sealed class TokenizerTests
{
    [Theory]
    [InlineData("en", "COVID-19 hand-washing isn't John's, e.g. now.",
        "COVID-19|hand-washing|is|n't|John|'s|,|e.g.|now|.")]
    [InlineData("en", "C#, C++ and .NET 3.5 or ASP.NET at 1,000.5 km",
        "C#|,|C++|and|.NET|3.5|or|ASP.NET|at|1,000.5|km")]
    [InlineData("en", "input/output file(s)... R&D ends.Next", "input|/|output|file|(s)|...|R&D|ends|.|Next")]
    [InlineData("en", "E&xit &File Save &As Drag & drop", "Exit|File|Save|As|Drag|&|drop")]
    [InlineData("en", "_File", "File")]
    [InlineData("en", "Pre_ferences", "Preferences")]
    [InlineData("en", "{n, plural, one {folder} other {{n} of {all}}} {x}",
        "{n, plural,|one|{|folder|}|other|{|{n}|of|{all}|}|}|{x}")]
    [InlineData("en", "~Open Pr~int", "Open|Print")]
    [InlineData("en", "hy\u00ADphen \u200Eleft\u200E", "hyphen|left")]
    [InlineData("fr", "L’en-tête du fichier qu'aujourd'hui", "L’|en-tête|du|fichier|qu'|aujourd'hui")]
    [InlineData("fr", "Voulez-vous un rendez-vous ? A-t-il l'&option",
        "Voulez|-vous|un|rendez-vous|?|A|-t-il|l'|option")]
    [InlineData("fr", "l'{0} de 'd'", "l'|{0}|de|'|d|'")]
    [InlineData("de", "Fax-Assistent im Menü, z.B. hier", "Fax-Assistent|im|Menü|,|z.B.|hier")]
    [InlineData("it", "dell'utente", "dell'|utente")]
    [InlineData("hi", "फ़ाइल खोलें", "फ़ाइल|खोलें")]
    [InlineData("he", "תיבת דו־שיח ב־GTK", "תיבת|דו־שיח|ב|־|GTK")]
    [InlineData("he", "דוא״ל דוא\"ל צ׳ק ב\"קובץ\"", "דוא״ל|דוא\"ל|צ׳ק|ב|\"|קובץ|\"")]
    [InlineData("ja", "ファイル(&F)", "ファイル")]
    public void Splits_words(string language, string text, string expected)
    {
        var forms = Corpus.Tokenize([text], language).Forms;
        Assert.Equal(expected, string.Join('|', forms[0].ToArray().Select(id => forms.Vocabulary[id])));
    }

    [Theory]
    [InlineData("{0} {0:N2} {name} {{name}} ${x} $(x) %s %1$s %-5.2lf %(name)s %1 %@ %PRODUCTNAME %PATH% $name$ $1",
        true)]
    [InlineData("<b> </b> <br/> &amp; https://example.org/a?b=c me@example.org C:\\Temp\\a.txt /usr/bin ~/.config",
        false)]
    [InlineData("src/main.c notes.txt System.IO.File MAX_PATH file_name --force *.txt std::vector", false)]
    public void Keeps_what_is_not_language_whole(string examples, bool arePlaceholders) =>
        Assert.All(examples.Split(' '), example => Assert.Equal(
            new(4, example.Length, arePlaceholders ? TokenKind.Placeholder : TokenKind.Code),
            Corpus.Tokenize([$"Use {example} here."], "en").Tokens[1]));

    [Fact]
    public void A_phrase_is_shown_without_marks_and_line_breaks() =>
        Assert.Equal("Save As", Corpus.Tokenize(["Save\r\n  &As"], "en").TextOf(new(0, 0, 2)));

    [Fact]
    public void Tokens_of_any_text_are_in_order_and_not_empty()
    {
        var texts = Gen.String[Gen.Char["aAln't1 .-&_~%{}$<>/\\(é’文あ\u00AD\u0301\uD83D\uDE00"], 0, 12];
        texts.Array[5000].Sample(batch => Assert.All(["en", "fr", "ja"], language =>
        {
            var corpus = Corpus.Tokenize(batch, language);
            Assert.DoesNotContain("", corpus.Forms.Vocabulary.Words);
            for (var segment = 0; segment < batch.Length; segment++)
            {
                var end = 0;
                foreach (var token in corpus.Tokens[corpus.Forms.Start(segment)..corpus.Forms.Start(segment + 1)])
                {
                    Assert.InRange(token.Start, end, token.End - 1);
                    end = token.End;
                }

                Assert.InRange(end, 0, batch[segment].Length);
            }
        }), seed: "0000000000a1", iter: 1);
    }
}
