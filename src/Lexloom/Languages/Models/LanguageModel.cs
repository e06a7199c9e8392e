using Lexloom.Storage;

namespace Lexloom.Languages.Models;

/// <summary>What <c>lexloom train</c> learns of a language: how to tag it, its lemmas, and its common words.</summary>
/// <param name="Language">Its code, such as <c>fr</c>.</param>
/// <param name="Treebank">The forms seen in training.</param>
/// <param name="Dictionary">The forms of a word list.</param>
/// <param name="Endings">The commonest readings of words that end in given letters.</param>
internal sealed record LanguageModel(string Language, Weights Weights, Lexicon Treebank, Lexicon Dictionary,
    Lexicon Endings, WordFrequencies FormFrequencies, WordFrequencies LemmaFrequencies)
{
    private static readonly ModelFormat Format = new("tagger", 1, "lexloom train");

    public Lemmatizer Lemmatizer { get; } = new(Treebank, Dictionary, Endings);

    public static LanguageModel Read(string path) => Format.Read(path, ReadParts);

    /// <param name="name">What to call the file in a message.</param>
    public static LanguageModel Read(Stream stream, string name) => Format.Read(stream, name, ReadParts);

    public void Write(Stream stream) => Format.Write(stream, writer =>
    {
        writer.Write(Language);
        Weights.Write(writer);
        Treebank.Write(writer);
        Dictionary.Write(writer);
        Endings.Write(writer);
        FormFrequencies.Write(writer);
        LemmaFrequencies.Write(writer);
    });

    /// <summary>Sums the weights of a word's own features, so that no token of it has to.</summary>
    /// <param name="folded">A case-folded form.</param>
    public WordProfile Profile(string folded)
    {
        var word = new WordProfile(folded, Treebank[folded], Dictionary);
        Span<uint> features = stackalloc uint[Features.Most];
        for (var offset = -Features.Reach; offset <= Features.Reach; offset++)
        {
            word.ScoresAt(offset) = Weights.Sum(features[..Features.OfWord(word, offset, features)]);
        }

        // A treebank of fiction may have no digit and no foreign letter to learn this from.
        if (folded.Any(char.IsLetterOrDigit))
        {
            word.ScoresAt(0) += Weights.Against(PartOfSpeech.Punctuation);
        }

        return word;
    }

    private static LanguageModel ReadParts(BinaryReader reader) => new(reader.ReadString(), Weights.Read(reader),
        Lexicon.Read(reader), Lexicon.Read(reader), Lexicon.Read(reader), WordFrequencies.Read(reader),
        WordFrequencies.Read(reader));
}
