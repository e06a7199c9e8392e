using System.Collections;
using System.Text.Json;
using CsCheck;
using Lexloom.Corpora;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Parallel;
using Lexloom.Parallel.Large;
using Lexloom.Steps;
using Lexloom.Tests.Steps;

namespace Lexloom.Tests.Parallel;

public sealed class LargeExtractionTests
{
    private const int Rounds = 40;

    // The memory is about eight times this.
    private const long Capacity = 15_000;

    private static readonly string[] English = [.. SampleMemory.Terms.Select(term => term.English)];

    [Fact]
    public void Every_term_gets_its_translation_and_its_exact_frequency()
    {
        var extraction = Extract([new(Memory(), "en", "fr")], new() { Terms = [.. English, "absent"] });
        Assert.True(extraction.IsSampled);
        Assert.Equal(SampleMemory.Terms.Select(term => (term.English, term.French, 7 * Rounds)),
            extraction.Glossary.Entries.SkipLast(1)
                .Select(entry => (entry.Source.Text, entry.Translations.First().Term.Text, entry.Frequency)));
        Assert.Empty(extraction.Glossary.Entries[^1].Senses);
    }

    [Fact]
    public void Long_paragraphs_are_ranked_as_their_sentences()
    {
        var paragraphs = Memory().Chunk(40).Select(chunk => new SegmentPair(
            string.Join('\n', chunk.Select(pair => pair.Source + ".")),
            string.Join('\n', chunk.Select(pair => pair.Target + ".")))).ToList();
        var extraction = Extract([new(paragraphs, "en", "fr")], new() { Terms = English });
        Assert.InRange(extraction.Memories[0].Long, paragraphs.Count - 1, paragraphs.Count);
        Assert.All(extraction.Glossary.Entries.Zip(SampleMemory.Terms), one =>
        {
            var best = one.First.Translations.First();
            Assert.Equal(one.Second.French, best.Term.Text);
            Assert.InRange(best.Evidence.Examples[0].Source.Text.Length, 1, 200);
        });
    }

    [Fact]
    public void A_rare_term_is_ranked_on_all_its_uses_wherever_they_are()
    {
        var pairs = Memory();
        foreach (var (index, pair) in SampleMemory.With("watermark", "marque d'eau").Take(3).Index())
        {
            pairs.Insert(index * pairs.Count / 2, pair with { Place = new("rare.tmx", index + 1) });
        }

        var entry = Extract([new(pairs, "en", "fr")], new() { Terms = [.. English, "watermark"] }).Glossary.Entries[^1];
        var best = entry.Translations.First();
        Assert.Equal(("marque d'eau", 3, 3), (best.Term.Text, entry.Frequency, best.Evidence.Count));
        Assert.Equal([1, 2, 3], best.Evidence.Examples.Select(example => example.Source.Place.Line).Order());
    }

    [Fact] // Each of the three rare terms brings all its pairs into the sample, and with them the second translation.
    public void Counts_are_not_swayed_by_the_pairs_that_other_terms_bring()
    {
        string[] rare = ["gizmo", "widget", "sprocket"];
        List<SegmentPair> pairs =
        [
            .. Memory(),
            .. from word in rare
               from pair in Varied(SampleMemory.With("layout", "disposition"), rounds: 4)
               select new SegmentPair($"{word}: {pair.Source}", $"{word} : {pair.Target}"),
        ];
        var entry = Extract([new(pairs, "en", "fr")], new() { Terms = [.. English, .. rare] }).Glossary.Entries[0];
        var counts = entry.Translations.ToDictionary(one => one.Term.Text, one => one.Evidence.Count);
        Assert.Equal(280 + 96, entry.Frequency);
        Assert.InRange(counts["disposition"], 96 - 25, 96 + 25);
        Assert.InRange(counts["mise en page"], 280 - 25, 280 + 25);
    }

    [Fact]
    public void Terms_are_proposed_unasked_but_for_those_that_are_known()
    {
        var known = new Glossary("en", [new(new("toolbar"), [new([new(new("barre d'outils"), "fr")])])]);
        var entries = Extract([new(Memory())], new() { Known = known }).Glossary.Entries
            .ToDictionary(entry => entry.Source.Text, entry => entry.Translations.First());
        Assert.Equal(("plage de cellules", "fr"), (entries["cell range"].Term.Text, entries["cell range"].Language));
        Assert.Equal("feuille de calcul", entries["spreadsheet"].Term.Text);
        Assert.DoesNotContain("toolbar", entries.Keys);
    }

    [Fact]
    public void Each_language_is_translated_and_accounted_for()
    {
        var pairs = Memory();
        List<SegmentPair> repeated = [.. pairs, .. pairs[..500], new("Not done at all.", "Not done at all.")];
        var extraction = Extract([new(repeated, "en", "fr"), new([], "en", "de"), new(pairs[..900], "en", "fr-CA")],
            new() { Terms = ["printer"] });
        Assert.Equal([("fr", "imprimante"), ("fr-CA", "imprimante")],
            extraction.Glossary.Entries[0].Translations.Select(one => (one.Language, one.Term.Text)).Order());
        Assert.Equal(7 * Rounds, extraction.Glossary.Entries[0].Frequency);
        Assert.Equal([("fr", pairs.Count, 500, 1), ("fr-CA", 900, 0, 0)], extraction.Memories
            .Select(one => (one.TargetLanguage, one.Used + one.Misaligned, one.Repeated, one.Untranslated)));
    }

    [Fact]
    public void Memory_threads_and_shards_change_nothing()
    {
        Bitext[] bitexts = [new([.. Memory(), .. Memory()[..700]], "en", "fr")];
        Assert.Equal(Json(Extract(bitexts, new())), Json(Extract(bitexts, new(), 3, new(1) { Memory = 20_000 })));

        static string Json(Extraction extraction) =>
            JsonSerializer.Serialize(extraction.Glossary.Entries, GlossaryJson.Options.Value);
    }

    [Fact]
    public void A_text_with_nothing_to_keep_gives_an_empty_glossary() =>
        Assert.Empty(Extract([new([new("The same three words.", "The same three words.")], "en", "fr")], new())
            .Glossary.Entries);

    [Fact]
    public void Repeats_are_the_same_in_any_number_of_passes() => Gen.ULong[0, 30].Array[0, 60]
        .Select(Gen.Int[1, 9000]).Array[200].Sample(cases => Assert.All(cases, one =>
        {
            var (hashes, items) = (one.Item1, new BitArray(one.Item1.Length, true));
            Repeats.Strike(items, hashes, new() { Memory = one.Item2 });
            Assert.Equal(hashes.Select((hash, index) => Array.IndexOf(hashes, hash) == index), items.Cast<bool>());
        }), seed: "0000000000a1", iter: 1);

    [Fact]
    public void The_samples_of_two_blocks_merge_into_that_of_both() => Gen.ULong[0, 99].Array[0, 20].Array[2]
        .Array[300].Sample(cases => Assert.All(cases, blocks =>
        {
            var (merged, whole) = (Of(blocks[0]).Plus(Of(blocks[1]), 5), Of([.. blocks[0], .. blocks[1]]));
            Assert.Equal(whole.Lowest, merged.Lowest);
            Assert.Equal(whole.Frequency, merged.Frequency);

            static TermUses Of(ulong[] hashes) =>
                TermUses.Of([.. hashes.Select((_, segment) => new Phrase(segment, 0, 1))], hashes, 5);
        }), seed: "0000000000a1", iter: 1);

    private static List<SegmentPair> Memory() => Varied(SampleMemory.Pairs(), Rounds);

    // Numbers would not do: pairs that differ only in those are repeats.
    private static List<SegmentPair> Varied(IEnumerable<SegmentPair> pairs, int rounds) =>
    [
        .. from round in Enumerable.Range(0, rounds)
           let mark = $"{(char)('A' + round / 26)}{(char)('A' + round % 26)}X"
           from pair in pairs
           select new SegmentPair($"{pair.Source} ({mark})", $"{pair.Target} ({mark})"),
    ];

    private static Extraction Extract(Bitext[] bitexts, ExtractionOptions options, int shards = 1, Job job = null)
    {
        using var folder = WorkFolder.Temporary();
        using var pairs = PairStream.Of(bitexts);
        LargeExtraction.Prepare(pairs, options, folder.Put, new(), Capacity);
        Shards.Run(() => new LargeExtraction(folder).Steps, folder, shards, job ?? new(4));
        return new LargeExtraction(folder).ReadResult();
    }
}
