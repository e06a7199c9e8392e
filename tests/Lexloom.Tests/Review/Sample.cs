using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Review.Projects;
using Lexloom.Terms;

namespace Lexloom.Tests.Review;

/// <summary>English-French entries as extraction gives them, and a short way to read the reviewed ones.</summary>
internal static class Sample
{
    public static Entry Entry(string source, params string[] targets) => new(new(source), [Sense(targets)]);

    public static Sense Sense(params string[] targets) => new([.. targets.Select((target, rank) =>
        new Translation(new(target), "fr")
        {
            Confidence = 0.9 / (rank + 1),
            Evidence = new() { Count = 4, Share = 1.0 / targets.Length },
        })]);

    public static Entry Also(this Entry entry, string variant) =>
        entry with { Source = entry.Source with { Variants = [new(variant, VariantKind.Inflection, 2)] } };

    public static IntakeReport Write(string path, Entry[] entries, params SegmentPair[] pairs) =>
        Project.Write(path, new("en", entries), [new(pairs, "en", "fr")], new(1));

    /// <summary>A line an entry, such as <c>file:accepted = fichier:preferred, dossier | lime</c>.</summary>
    public static string[] Lines(string path) => [.. Project.Read(path).Entries.Select(entry =>
        $"{Show(entry.Source)} = " + string.Join(" | ", entry.Senses.Select(sense =>
            string.Join(", ", sense.Translations.Select(translation => Show(translation.Term))))))];

    private static string Show(Term term) =>
        term.Status == TermStatus.Proposed ? term.Text : $"{term.Text}:{term.Status.ToString().ToLowerInvariant()}";
}
