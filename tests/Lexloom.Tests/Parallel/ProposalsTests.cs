using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel;

namespace Lexloom.Tests.Parallel;

public sealed class ProposalsTests
{
    [Fact]
    public void A_plural_for_a_singular_goes_down_unless_it_is_its_own_singular() => Assert.Equal(
        ["antibody", "vaccine", "steroid"],
        Rank(
            (Seen("steroid", "steroids", "stéroïdes"), 0.9),
            (Seen("antibody", "antibodies", "anticorps"), 0.8),
            (Seen("vaccine", "vaccine", "vaccin"), 0.7)));

    [Fact]
    public void A_term_with_no_tags_is_judged_by_its_translation() => Assert.Equal(
        ["ulcer", "timp"],
        Rank(
            (Untagged("dacă", "if", PartOfSpeech.SubordinatingConjunction), 0.9),
            (Untagged("timp", "time", PartOfSpeech.Noun), 0.8),
            (Untagged("ulcer", "sore", PartOfSpeech.Noun), 0.5)));

    private static IEnumerable<string> Rank(params (Entry, double)[] entries) =>
        Proposals.Rank(entries, minConfidence: null).Select(entry => entry.Source.Text);

    private static Entry Seen(string source, string written, string target) =>
        Of(new(source) { PartOfSpeech = PartOfSpeech.Noun }, written, new(target), "fr");

    private static Entry Untagged(string source, string target, PartOfSpeech part) =>
        Of(new(source), source, new(target) { PartOfSpeech = part }, "en");

    private static Entry Of(Term source, string written, Term target, string language)
    {
        Example example = new(new(written, .., default), new(target.Text, .., default));
        Evidence evidence = new() { Count = 5, Share = 1, Examples = [example] };
        return new(source, [new([new(target, language) { Confidence = 0.9, Evidence = evidence }])]) { Frequency = 5 };
    }
}
