using System.Text;
using Lexloom.Formats;
using Lexloom.Glossaries;
using Lexloom.Tests.Cli;

namespace Lexloom.Tests.Formats;

/// <summary>What is written reads back the same.</summary>
public sealed class RoundTripTests : IDisposable
{
    private const int Rounds = 60;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(GlossaryFormat.Tsv, "tsv", "")]
    [InlineData(GlossaryFormat.Csv, "csv", "\t\n\u0001")]
    [InlineData(GlossaryFormat.Xlsx, "xlsx", "\t\n\r\u0001")]
    [InlineData(GlossaryFormat.Json, "json", "\t\n\r\u0001")]
    [InlineData(GlossaryFormat.Tbx, "tbx", "\t")]
    [InlineData(GlossaryFormat.Tbx3, "tbx", "\t")]
    public void Of_a_termbase(GlossaryFormat format, string extension, string controls)
    {
        var (random, path) = (new Random(7), scratch.PathOf($"glossary.{extension}"));
        for (var round = 0; round < Rounds; round++)
        {
            var glossary = RandomGlossary.Of(random,
                [.. RandomGlossary.Awkward, .. controls.Select(letter => $"a{letter}b")]);
            GlossaryFile.Write(glossary, path, format, Assert.Fail);
            Assert.Equal(Json(glossary), Json(GlossaryFile.Read(path, new() { OnWarning = Assert.Fail })));
        }
    }

    [Theory]
    [InlineData("tmx")]
    [InlineData("tsv")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void Of_pairs(string extension)
    {
        var (random, memory, path) = (new Random(11), scratch.PathOf("in.tmx"), scratch.PathOf($"out.{extension}"));
        for (var round = 0; round < Rounds; round++)
        {
            List<(string, string)> pairs = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => (Text(), Text()))];
            BitextFile.WriteTmx(new(pairs.Select(pair => new Lexloom.Corpora.SegmentPair(pair.Item1, pair.Item2)), "en",
                "fr"), memory);
            Assert.Equal(0, Tool.Run("convert", memory, "-o", path).Code);
            Assert.Equal(pairs, BitextFile.Read(path).Pairs.Select(pair => (pair.Source, pair.Target)));
        }

        string Text() => RandomGlossary.Text(random, RandomGlossary.Awkward);
    }

    [Fact]
    public void JSON_keeps_all_the_evidence()
    {
        var example = new Example(new("Fit a seal.", 6..10, new("a.tmx", 3) { Id = "7" }),
            new("Posez un joint.", 9..14, new("a.tmx", 3)));
        var evidence = new Evidence
        {
            Count = 3,
            Share = 0.75,
            Signals = [new("alignment", 0.5, -1)],
            Examples = [example]
        };
        var seal = new Term("seal") { Variants = [new("Seal", Lexloom.Terms.VariantKind.Case, 0)] };
        var path = scratch.PathOf("a.json");
        GlossaryFile.Write(new("en",
            [new(seal, [new([new(new("joint"), "fr") { Confidence = 0, Evidence = evidence }])]) { Frequency = 4 }]),
            path);

        var entry = Assert.Single(GlossaryFile.Read(path).Entries);
        var read = Assert.Single(entry.Translations);

        Assert.Equal((4, 0, 3, 0.75), (entry.Frequency, read.Confidence, read.Evidence.Count, read.Evidence.Share));
        Assert.Equal(seal.Variants, entry.Source.Variants);
        Assert.Equal(evidence.Signals, read.Evidence.Signals);
        Assert.Equal(evidence.Examples, read.Evidence.Examples);
    }

    [Theory]
    [InlineData("tsv")]
    [InlineData("xlsx")]
    [InlineData("tbx")]
    public void Ranked_candidates_stay_with_their_senses(string extension)
    {
        var path = scratch.PathOf($"a.{extension}");
        GlossaryFile.Write(new("en",
            [new(new("seal"), [new([Ranked("joint", 0.9), Ranked("garniture", 0.2)]), new([Ranked("sceau", 0.5)])])]),
            path);

        var senses = Assert.Single(GlossaryFile.Read(path).Entries).Senses;

        Assert.Equal([[("joint", 0.9), ("garniture", 0.2)], [("sceau", 0.5)]],
            senses.Select(sense => sense.Translations.Select(one => (one.Term.Text, one.Confidence.Value)).ToArray()));

        static Translation Ranked(string text, double confidence) => new(new(text), "fr") { Confidence = confidence };
    }

    private static string Json(Glossary glossary)
    {
        using var stream = new MemoryStream();
        GlossaryFile.Write(glossary, stream, GlossaryFormat.Json);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
