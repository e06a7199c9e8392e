using Lexloom.Alignment.Sentences;

namespace Lexloom.Formats.Documents.Pairing;

/// <summary>A document cut into sentences, each with the line on which its paragraph starts.</summary>
internal sealed record SplitDocument(string Name, Sentence[] Sentences, int[] Lines)
{
    public static SplitDocument Of(Document document, string language)
    {
        var found = document.Sentences(language).ToArray();
        return new(document.Name, Array.ConvertAll(found, one => one.Sentence),
            Array.ConvertAll(found, one => one.Line));
    }

    public string TextOf(int start, int count) => Sentences.Skip(start).Take(count).Select(sentence => sentence.Text)
        .Aggregate("", (text, next) => text.Length == 0 || LineJoiner.IsUnspaced(text[^1], next[0])
            ? text + next
            : $"{text} {next}");
}

/// <summary>A bead as text. One side may be empty.</summary>
/// <param name="Place">In the translation, unless that side is empty.</param>
internal sealed record AlignedPassage(string Source, string Target, double Confidence, Place Place)
{
    /// <summary>
    /// Below this confidence a pair is likelier wrong than right, and would only add noise to a glossary.
    /// </summary>
    public const double Likely = 0.5;

    public bool IsPair => Source.Length > 0 && Target.Length > 0;

    /// <summary>Whether the translation repeats the original.</summary>
    public bool IsUntranslated { get; init; }

    /// <summary>Why it is not a usable translation, to follow "left out for"; null if it is one.</summary>
    public string? Fault(double leastConfidence) => !IsPair ? "having no counterpart"
        : IsUntranslated ? "being untranslated"
        : Confidence < leastConfidence ? "being aligned with little confidence"
        : null;
}

/// <summary>A document, its translation, and which of their sentences belong together.</summary>
/// <param name="Language">That of the translation.</param>
/// <param name="MayRepeat">Whether both are varieties of one language, so that a sentence may rightly stay.</param>
internal sealed record AlignedDocument(SplitDocument Source, SplitDocument Target, string Language, List<Bead> Beads,
    bool MayRepeat)
{
    public List<AlignedPassage> Passages()
    {
        var passages = Beads.ConvertAll(PassageOf);
        var pairs = MayRepeat ? [] : Enumerable.Range(0, passages.Count).Where(index => passages[index].IsPair)
            .ToList();
        var untranslated =
            Untranslated.Find(pairs.ConvertAll(index => (passages[index].Source, passages[index].Target)));
        foreach (var (index, _) in pairs.Zip(untranslated).Where(pair => pair.Second))
        {
            passages[index] = passages[index] with { IsUntranslated = true };
        }

        return passages;
    }

    private AlignedPassage PassageOf(Bead bead) => new(
        Source.TextOf(bead.SourceStart, bead.SourceCount),
        Target.TextOf(bead.TargetStart, bead.TargetCount),
        bead.Confidence,
        bead.TargetCount > 0
            ? new(Target.Name, Target.Lines[bead.TargetStart])
            : new(Source.Name, Source.Lines[bead.SourceStart]));
}
