using Lexloom.Comparable.Texts;

namespace Lexloom.Comparable;

/// <summary>Texts of one field in one language.</summary>
public sealed class ComparableText
{
    /// <param name="language">A code such as <c>fr</c> or <c>pt-BR</c>.</param>
    /// <param name="documents">
    /// Plain texts with a paragraph on each line. Their names are what the examples' places give as the path.
    /// </param>
    public ComparableText(string language, IEnumerable<(string Name, string Text)> documents)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(language);
        ArgumentNullException.ThrowIfNull(documents);
        var splitter = Languages.Language.Of(language).SentenceSplitter;
        Language = language;
        Sentences =
        [
            .. from document in documents
               from line in document.Text.ReplaceLineEndings("\n").Split('\n').Index()
               let text = Text.Normalization.NormalizeSafely(line.Item, System.Text.NormalizationForm.FormC)
               from range in splitter.Split(text)
               select new PlacedSentence(text[range], new(document.Name, line.Index + 1)),
        ];
    }

    internal ComparableText(string language, List<PlacedSentence> sentences) =>
        (Language, Sentences) = (language, sentences);

    /// <summary>The code of its language.</summary>
    public string Language { get; }

    internal List<PlacedSentence> Sentences { get; }
}
