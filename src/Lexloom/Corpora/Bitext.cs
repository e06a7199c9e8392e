using Lexloom.Languages;

namespace Lexloom.Corpora;

/// <summary>Segments of one language paired with their translations in another: a translation memory.</summary>
public sealed class Bitext
{
    /// <summary>The code of a language that is not known.</summary>
    public const string UnknownLanguage = "und";

    /// <summary>Copies the pairs, in order.</summary>
    /// <param name="sourceLanguage">A code such as <c>en</c> or <c>pt-BR</c>.</param>
    public Bitext(IEnumerable<SegmentPair> pairs, string sourceLanguage = UnknownLanguage,
        string targetLanguage = UnknownLanguage)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        ArgumentException.ThrowIfNullOrWhiteSpace(sourceLanguage);
        ArgumentException.ThrowIfNullOrWhiteSpace(targetLanguage);
        Pairs = [.. pairs];
        SourceLanguage = sourceLanguage;
        TargetLanguage = targetLanguage;
    }

    /// <summary>The pairs, repeats included.</summary>
    public IReadOnlyList<SegmentPair> Pairs { get; }

    /// <summary>The language that terms are looked for in.</summary>
    public string SourceLanguage { get; }

    /// <summary>The language of their translations.</summary>
    public string TargetLanguage { get; }

    /// <summary>The same pairs, with each language that is not known told from the text, where it can be.</summary>
    internal Bitext WithLanguages()
    {
        return SourceLanguage == UnknownLanguage || TargetLanguage == UnknownLanguage
            ? new(Pairs, Known(SourceLanguage, pair => pair.Source), Known(TargetLanguage, pair => pair.Target))
            : this;

        // A half-finished translation is mostly copies of its source.
        string Known(string language, Func<SegmentPair, string> side) => language != UnknownLanguage ? language
            : LanguageDetector.Detect(Pairs.Where(pair => pair.Source != pair.Target).Select(side).ToList())
                ?? language;
    }
}
