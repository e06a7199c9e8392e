using Lexloom.Languages.Models;

namespace Lexloom.Languages.Training;

/// <summary>The ways that one sentence of a treebank is shown to the tagger.</summary>
/// <param name="Whole">Its words as the treebank splits them; then, if that differs, as the tokeniser does.</param>
/// <param name="Fragments">Labels cut from it.</param>
internal sealed record SentenceViews(IReadOnlyList<AnnotatedWord>[] Whole, IReadOnlyList<AnnotatedWord>[] Fragments)
{
    public static SentenceViews Of(AnnotatedSentence sentence, Language language, Random random)
    {
        var written = JoinHyphens(sentence.AsWritten(language.Tokenizer));
        var words = sentence.Words;
        return new(written.Select(word => word.Form).SequenceEqual(words.Select(word => word.Form)) ? [words]
            : [words, written], [.. Labels.CutFrom(words, language, random), .. WithSlots(written, random)]);
    }

    /// <summary>Now and then, the sentence with placeholders for its names and numbers.</summary>
    private static IEnumerable<IReadOnlyList<AnnotatedWord>> WithSlots(List<AnnotatedWord> words, Random random)
    {
        static bool CanBeFilledIn(AnnotatedWord word) => word.Tag is PartOfSpeech.ProperNoun or PartOfSpeech.Numeral;
        if (words.Exists(CanBeFilledIn) && random.Next(20) == 0)
        {
            yield return words.ConvertAll(word => CanBeFilledIn(word) ? word with { Form = WordProfile.Slot } : word);
        }
    }

    /// <summary>Makes one word of "long - term", which the English treebanks split.</summary>
    private static List<AnnotatedWord> JoinHyphens(List<AnnotatedWord> words)
    {
        var joined = new List<AnnotatedWord>();
        foreach (var word in words)
        {
            if (joined is [.., { SpaceAfter: false } first, { Form: "-", SpaceAfter: false }]
                && char.IsLetter(first.Form[^1]) && char.IsLetterOrDigit(word.Form[0]))
            {
                var head = word.Tag.IsFunctionWord() || word.Tag == PartOfSpeech.Numeral ? first : word;
                joined.RemoveRange(joined.Count - 2, 2);
                joined.Add(word with
                {
                    Form = $"{first.Form}-{word.Form}",
                    Lemma = $"{first.Form}-{(head.Relation == "amod" ? word.Form : word.Lemma ?? word.Form)}",
                    Tag = head.Relation == "amod" ? PartOfSpeech.Adjective : head.Tag,
                });
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }
}
