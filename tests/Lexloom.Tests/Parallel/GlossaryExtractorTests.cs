using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Parallel;

namespace Lexloom.Tests.Parallel;

public sealed class GlossaryExtractorTests
{
    private static readonly string[] English = [.. SampleMemory.Terms.Select(term => term.English)];

    [Fact]
    public void Translations_of_another_length_come_whole() => Assert.Equal(SampleMemory.Terms,
        Extract(SampleMemory.Pairs(),
            new() { Terms = English }).Entries.Select(entry => (entry.Source.Text, Best(entry))));

    [Fact]
    public void Unasked_it_proposes_terms_and_no_fragments()
    {
        var entries = Extract(SampleMemory.Pairs(), new()).Entries.ToDictionary(entry => entry.Source.Text, Best);
        Assert.Equal("palette de couleurs", entries["color palette"]);
        Assert.Equal("barre d'outils", entries["toolbar"]);
        Assert.Empty(entries.Keys.Intersect(["color", "palette", "cell", "dialog", "this", "time"]));
    }

    [Theory]
    [InlineData("V belt", "courroie en V")]
    [InlineData("steam iron", "centrale à vapeur")]
    public void A_term_keeps_its_one_letter_words(string english, string french) => Assert.Contains((english, french),
        Extract([.. SampleMemory.Pairs(), .. SampleMemory.With(english, french)], new()).Entries
            .Select(entry => (entry.Source.Text, Best(entry))));

    [Theory]
    [InlineData(" ", ".")]
    [InlineData("\n", "")]
    public void A_whole_document_in_one_pair_is_cut_into_sentences(string between, string end)
    {
        var pairs = SampleMemory.Pairs();
        var (glossary, memories, _) = GlossaryExtractor.Run(
            [new([new(Join(pair => pair.Source), Join(pair => pair.Target))], "en", "fr")], new(), new());
        Assert.Equal((1, 0, pairs.Count), (memories[0].Long, memories[0].Overlong, memories[0].Used));
        Assert.Contains(("toolbar", "barre d'outils"), glossary.Entries.Select(one => (one.Source.Text, Best(one))));

        string Join(Func<SegmentPair, string> side) => string.Join(between, pairs.Select(one => side(one)[..^1] + end));
    }

    [Fact]
    public void A_document_with_no_sentences_is_reported()
    {
        var pairs = SampleMemory.Pairs();
        SegmentPair whole = new(string.Join(' ', pairs.Select(pair => pair.Source[..^1])),
            string.Join(' ', pairs.Select(pair => pair.Target[..^1])));
        Assert.Equal(1, GlossaryExtractor.Run([new([whole], "en", "fr")], new(), new()).Memories[0].Overlong);
    }

    [Fact]
    public void A_term_seen_once_is_translated()
    {
        var glossary = Extract([.. SampleMemory.Pairs(), SampleMemory.With("ruler", "règle graduée").First()],
            new() { Terms = ["ruler"] });
        Assert.Equal("règle graduée", Best(glossary.Entries[0]));
    }

    [Fact]
    public void Asked_terms_come_back_as_they_were_spelled_even_if_they_do_not_occur()
    {
        var entries = Extract(SampleMemory.Pairs(), new() { Terms = ["TOOLBAR", "unicorn"] }).Entries;
        Assert.Equal([("TOOLBAR", "barre d'outils"), ("unicorn", null)],
            entries.Select(entry => (entry.Source.Text, Best(entry))));
    }

    [Fact]
    public void A_translation_is_inflected_as_its_term_is()
    {
        List<SegmentPair> pairs =
        [
            .. SampleMemory.Pairs(),
            new("The printers are empty.", "Les imprimantes sont vides."),
            new("You can delete the printers.", "Vous pouvez supprimer les imprimantes."),
        ];
        Assert.Equal(["imprimante", "imprimantes"],
            Extract(pairs, new() { Terms = ["printer", "printers"] }).Entries.Select(Best));
    }

    [Fact]
    public void A_negation_stays_with_its_term()
    {
        List<SegmentPair> pairs = [.. SampleMemory.Pairs(), .. SampleMemory.With("unsigned macro", "macro non signée")];
        Assert.Equal(["macro non signée", "non signée"],
            Extract(pairs, new() { Terms = ["unsigned macro", "unsigned"] }).Entries.Select(Best));
    }

    [Fact]
    public void Examples_mark_both_terms_and_say_where_they_stand()
    {
        var pairs = SampleMemory.Pairs().Select((pair, line) => pair with { Place = new("memory.tsv", line + 1) })
            .ToList();
        var evidence = Extract(pairs, new() { Terms = ["layout"] }).Entries[0].Translations.First().Evidence;
        Assert.Equal((7, 1.0, 3),
            (evidence.Count, evidence.Share, evidence.Examples.DistinctBy(example => example.Source.Text).Count()));
        Assert.All(evidence.Examples, example =>
        {
            Assert.Equal(("layout", "mise en page"),
                (example.Source.Text[example.Source.Term], example.Target.Text[example.Target.Term]));
            Assert.Equal(pairs[example.Source.Place.Line - 1].Target, example.Target.Text);
        });
    }

    [Fact]
    public void Repeats_copies_and_misaligned_pairs_are_counted_and_give_no_evidence()
    {
        List<SegmentPair> pairs =
        [
            .. SampleMemory.Pairs(),
            .. Enumerable.Range(1, 20).Select(number => new SegmentPair($"{number}. Each layout has a name.",
                $"{number}. Chaque mise en page a un nom.")),
            new("The layout was not translated.", "The layout was not translated."),
            new("You can delete a layout", "Si cette imprimante est masquée, rien ne se passe."),
        ];
        var (glossary, memories, _) =
            GlossaryExtractor.Run([new(pairs, "en", "fr")], new() { Terms = ["layout"] }, new());
        Assert.Equal((20, 1, 1), (memories[0].Repeated, memories[0].Untranslated, memories[0].Misaligned));
        Assert.Equal(7, Assert.Single(glossary.Entries[0].Translations).Evidence.Count);
    }

    [Fact]
    public void A_term_with_two_translations_is_inconsistent_and_shows_their_shares()
    {
        List<SegmentPair> pairs = [.. SampleMemory.Pairs(), .. SampleMemory.With("layout", "disposition").Take(3)];
        var entry = Assert.Single(Extract(pairs, new() { Terms = English, OnlyInconsistent = true }).Entries);
        Assert.Equal([("mise en page", 0.7), ("disposition", 0.3)],
            entry.Translations.Select(one => (one.Term.Text, one.Evidence.Share)));
    }

    [Fact]
    public void A_known_glossary_settles_a_doubt_and_is_left_out()
    {
        List<SegmentPair> pairs = [.. SampleMemory.Pairs(),
            new("Open this kettle, or this ladder.", "Ouvrez cette échelle, ou cette bouilloire.")];
        var known = new Glossary("en",
            [Known("kettle", "bouilloire"), Known("ladder", "échelle"), Known("toolbar", "barre d'outils")]);
        Assert.Equal("échelle", Best(Extract(pairs, new() { Terms = ["kettle"] }).Entries[0]));
        Assert.Equal("bouilloire", Best(Extract(pairs, new() { Terms = ["kettle"], Known = known }).Entries[0]));
        Assert.DoesNotContain(Extract(pairs, new() { Known = known }).Entries, entry => entry.Source.Text == "toolbar");

        static Entry Known(string source, string target) => new(new(source), [new([new(new(target), "fr")])]);
    }

    [Fact]
    public void Several_languages_share_one_entry()
    {
        Bitext german = new(
        [
            new("Open this toolbar.", "Öffnen Sie diese Symbolleiste."),
            new("Open this formula.", "Öffnen Sie diese Formel."),
            new("This toolbar is empty.", "Diese Symbolleiste ist leer."),
            new("This formula is empty.", "Diese Formel ist leer."),
        ], "en", "de");
        var entry = GlossaryExtractor.Extract([new(SampleMemory.Pairs(), "en", "fr"), german],
            new() { Terms = ["toolbar"] }).Entries[0];
        Assert.Equal([("de", "Symbolleiste"), ("fr", "barre d'outils")],
            entry.Translations.Select(one => (one.Language, one.Term.Text)).Order());
    }

    [Fact]
    public void Candidates_come_in_order_of_confidence_and_stop_at_the_least_asked_for()
    {
        var all = Extract(SampleMemory.Pairs(), new() { Terms = English, Candidates = 9 }).Entries.Select(
            entry => entry.Senses[0].Translations).ToList();
        Assert.Contains(all, translations => translations.Count > 1);
        Assert.All(all,
            translations => Assert.Equal(translations.OrderByDescending(one => one.Confidence), translations));
        Assert.All(
            Extract(SampleMemory.Pairs(), new() { Terms = English, Candidates = 9, MinConfidence = 0.6 }).Entries,
            entry => Assert.Single(entry.Translations));
    }

    [Theory]
    [InlineData]
    [InlineData("", "")]
    [InlineData("?", "!", "word", "")]
    [InlineData("same same same", "same same same")]
    public void A_memory_with_nothing_in_it_gives_an_empty_glossary(params string[] sides) =>
        Assert.Empty(GlossaryExtractor.Extract(
            new Bitext(sides.Chunk(2).Select(pair => new SegmentPair(pair[0], pair[1])))).Entries);

    private static Glossary Extract(IEnumerable<SegmentPair> pairs, ExtractionOptions options) =>
        GlossaryExtractor.Extract(new Bitext(pairs, "en", "fr"), options);

    private static string Best(Entry entry) => entry.Translations.FirstOrDefault()?.Term.Text;
}
