using Lexloom.Corpora;
using Lexloom.Parallel;

namespace Lexloom.Tests.Parallel;

public sealed class StrayWordsTests
{
    private static readonly string[] Nouns =
        ["color|väri", "font|fontti", "width|leveys", "height|korkeus", "margin|reunus", "style|tyyli"];

    [Fact]
    public void A_word_that_translates_grammar_elsewhere_is_no_candidate()
    {
        // Finnish has the verb first, so the words before "affects" are all one place late.
        var pairs = Nouns.Select(noun => noun.Split('|')).SelectMany(noun => new SegmentPair[]
        {
            new($"Whether this tag affects the {noun[0]}", $"Vaikuttaako tämä merkkaus {noun[1]}"),
            new($"This {noun[0]} is empty", $"Tämä {noun[1]} on tyhjä"),
            new($"Choose this {noun[0]}", $"Valitse tämä {noun[1]}"),
        }).Append(new("Tag", "Tunniste"));
        var bitext = new Bitext(pairs, "en", "fi");
        var glossary = GlossaryExtractor.Extract(bitext, new() { Terms = ["tag"], Candidates = 24 });
        Assert.DoesNotContain("tämä", glossary.Entries[0].Translations.Select(one => one.Term.Text.ToLowerInvariant()));
    }

    [Fact] // Lucene's Czech stop words include "strana".
    public void A_noun_that_is_listed_as_a_stop_word_stays()
    {
        string[] verbs = ["Open|Otevřít", "Delete|Smazat", "Choose|Vybrat", "Close|Zavřít", "Save|Uložit"];
        string[] nouns = ["page|strana", "side|strana", "folder|složka", "table|tabulka"];
        var pairs = from verb in verbs.Select(verb => verb.Split('|'))
                    from noun in nouns.Select(noun => noun.Split('|'))
                    select new SegmentPair($"{verb[0]} {noun[0]}", $"{verb[1]} {noun[1]}");
        var bitext = new Bitext(pairs, "en", "cs");
        var glossary = GlossaryExtractor.Extract(bitext, new() { Terms = ["page"] });
        Assert.Equal("strana", glossary.Entries[0].Translations.First().Term.Text);
    }
}
