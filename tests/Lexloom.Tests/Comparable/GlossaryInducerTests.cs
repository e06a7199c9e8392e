using Lexloom.Comparable;
using Lexloom.Glossaries;
using static Lexloom.Tests.Comparable.InventedField;

namespace Lexloom.Tests.Comparable;

public sealed class GlossaryInducerTests
{
    private static readonly Glossary Seeds = new("eo", [.. Enumerable.Range(0, Known)
        .Select(word => new Entry(new(Source(word)), [new([new(new(Target(word)), "sw")])]))]);

    [Fact]
    public void A_translation_has_a_confidence_and_examples_from_each_side()
    {
        var translation = Assert.Single(Induce(Source(Known)).Entries[0].Translations);
        var example = translation.Evidence!.Examples[0];

        Assert.InRange(translation.Confidence!.Value, 0.5, 1);
        Assert.Equal((Source(Known), Target(Known)),
            (example.Source.Text[example.Source.Term], example.Target.Text[example.Target.Term]));
        Assert.Equal(example.Target.Text, TargetText.Split('\n')[example.Target.Place.Line - 1]);
    }

    [Fact]
    public void An_answer_does_not_depend_on_what_else_is_asked()
    {
        var alone = Induce(Source(Known)).Entries[0];
        var among = Induce(Source(Known), $"{Source(3)} {Source(Known)} {Source(5)}", Source(9)).Entries[0];

        Assert.Equal(alone.Translations.Single().Evidence!.Signals, among.Translations.Single().Evidence!.Signals);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("Wind.", "...")]
    [InlineData("We log on to the rotor.", "Le rotor tourne.")]
    public void Next_to_no_text_is_no_failure(string source, string target)
    {
        var glossary = GlossaryInducer.Induce(new("en", [("a", source)]), new("fr", [("b", target)]),
            options: new() { Terms = ["wind", "log on", "the"] });

        Assert.Equal(["wind", "log on", "the"], glossary.Entries.Select(entry => entry.Source.Text));
        Assert.Empty(glossary.Entries[2].Senses);
    }

    private static Glossary Induce(params string[] terms) => GlossaryInducer.Induce(
        new("eo", [("source", SourceText)]), new("sw", [("target", TargetText)]), Seeds, new() { Terms = terms });
}
