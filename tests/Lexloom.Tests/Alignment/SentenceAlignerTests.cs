using Lexloom.Alignment.Sentences;

namespace Lexloom.Tests.Alignment;

public sealed class SentenceAlignerTests
{
    [Fact]
    public void Finds_joined_split_and_missing_sentences()
    {
        var (source, target) = InventedText.Of(200, seed: 1);
        var three = target[150..153];
        target.RemoveRange(151, 2);
        target[150] = string.Join(' ', three);
        target.RemoveAt(100);
        source[50] += " " + source[51];
        source.RemoveAt(51);

        var odd = SentenceAligner.Align(source, target).Where(bead => (bead.SourceCount, bead.TargetCount) != (1, 1));

        Assert.Equal([(50, 1, 50, 2), (99, 1, 100, 0), (149, 3, 149, 1)],
            odd.Select(bead => (bead.SourceStart, bead.SourceCount, bead.TargetStart, bead.TargetCount)));
    }

    [Fact]
    public void Passes_over_a_missing_chapter_whatever_the_thread_count()
    {
        var (source, target) = InventedText.Of(3500, seed: 2);
        target.RemoveRange(1600, 700);

        var beads = SentenceAligner.Align(source, target, new() { Threads = 1 });

        Assert.Equal(2800, beads.Count(bead => bead is { SourceCount: 1, TargetCount: 1 }
            && bead.SourceStart == bead.TargetStart + (bead.TargetStart < 1600 ? 0 : 700)));
        Assert.Equal(beads, SentenceAligner.Align(source, target, new() { Threads = 3 }));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 3)]
    [InlineData(3, 0)]
    [InlineData(1, 1)]
    [InlineData(1, 40)]
    [InlineData(150, 120)]
    public void Every_sentence_is_in_one_bead_even_of_unrelated_texts(int sources, int targets)
    {
        var beads = SentenceAligner.Align(InventedText.Of(sources, seed: 3).Source,
            InventedText.Of(targets, seed: 4).Target);

        Assert.Equal(Enumerable.Range(0, sources),
            beads.SelectMany(bead => Enumerable.Range(bead.SourceStart, bead.SourceCount)));
        Assert.Equal(Enumerable.Range(0, targets),
            beads.SelectMany(bead => Enumerable.Range(bead.TargetStart, bead.TargetCount)));
        Assert.All(beads, bead => Assert.InRange(bead.Confidence, 0, 1));
    }

    [Fact]
    public void A_dictionary_decides_what_length_cannot()
    {
        var (source, target) = InventedText.Of(20, seed: 5);
        source.InsertRange(10,
            ["The old dog eats fresh meat every morning.", "The thin cat drinks warm milk each evening."]);
        target.Insert(10, "Худая кошка пьёт тёплое молоко каждый вечер.");

        Assert.Equal(11, Partner([("thin", "худая"), ("cat", "кошка"), ("drinks", "пьёт"), ("milk", "молоко")]));
        Assert.Equal(10, Partner([("old", "худая"), ("dog", "кошка"), ("eats", "пьёт"), ("meat", "молоко")]));

        int Partner((string, string)[] dictionary) =>
            SentenceAligner.Align(source, target, new() { Dictionary = dictionary })
            .Single(bead => bead is { SourceCount: 1, TargetStart: 10, TargetCount: 1 }).SourceStart;
    }

    [Fact]
    public void A_name_counts_as_untranslated_only_inside_an_untranslated_passage() => Assert.Equal(
        [false, false, false, true, true],
        Untranslated.Find(
        [
            ("Files are shared with other systems.", "Les fichiers sont partagés avec d'autres systèmes."),
            ("Samba", "Samba"),
            ("Run `apt install samba smbclient winbind cifs tools` first.",
                "Lancez d'abord `apt install samba smbclient winbind cifs tools`."),
            ("Shared printers", "Shared printers"),
            ("See Chapter 2, “Printing”, for the list of all the options.",
                "See Chapitre 2, « Impression », for the list of all the options."),
        ]));
}
