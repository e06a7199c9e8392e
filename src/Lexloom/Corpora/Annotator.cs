using System.Globalization;
using Lexloom.Languages;
using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>Gives sentences their tags and their lemmas, spelled for a reader.</summary>
internal static class Annotator
{
    /// <summary>Splits sentences into words, and annotates them.</summary>
    public static IEnumerable<AnnotatedSentence> Annotate(IEnumerable<string> texts, Language language, Job job)
    {
        string[] sentences = [.. texts];
        var tagged = TaggedCorpus.Create(Corpus.Tokenize(sentences, language.Code), language, job);
        return Enumerable.Range(0, sentences.Length).Select(segment => WordsOf(tagged, segment))
            .Where(words => words.Length > 0)
            .Select((words, index) => new AnnotatedSentence(words)
            {
                Comments =
                [
                    $"# sent_id = {(index + 1).ToString(CultureInfo.InvariantCulture)}",
                    $"# text = {AnnotatedWord.Join(words)}",
                ],
            });
    }

    /// <summary>Keeps the words, and predicts their tags and lemmas again.</summary>
    public static IEnumerable<AnnotatedSentence> Annotate(IReadOnlyList<AnnotatedSentence> sentences,
        Language language, Job job)
    {
        var corpus = Corpus.OfWords([.. sentences.Select(sentence => sentence.Words)], language.Code);
        var tagged = TaggedCorpus.Create(corpus, language, job);
        return sentences.Select((sentence, segment) => sentence with
        {
            Words = [.. sentence.Words.Zip(WordsOf(tagged, segment),
                (given, found) => given with { Lemma = found.Lemma, Tag = found.Tag })],
        });
    }

    private static AnnotatedWord[] WordsOf(TaggedCorpus tagged, int segment)
    {
        var forms = tagged.Corpus.Forms;
        var words = new AnnotatedWord[forms[segment].Length];
        for (var (index, position) = (0, forms.Start(segment)); index < words.Length; index++, position++)
        {
            var (form, tag) = (forms.WordAt(position), tagged.Tags[position]);
            var lemma = tagged.Corpus.Tokens[position].Kind is TokenKind.Placeholder or TokenKind.Code
                ? form
                : Spell(tagged.Lemmas.WordAt(position), form, tag, tagged.Language);
            words[index] = new(form, lemma, tag)
            {
                SpaceAfter = index + 1 == words.Length || tagged.Corpus.HasSpaceBefore(segment, position + 1),
            };
        }

        return words;
    }

    /// <summary>
    /// Undoes the folding of a lemma: names, acronyms and German nouns have capitals, and Greek a final sigma.
    /// </summary>
    private static string Spell(string lemma, string form, PartOfSpeech tag, Language language)
    {
        var keepsCase = tag is PartOfSpeech.ProperNoun or PartOfSpeech.Symbol or PartOfSpeech.Other
            || (tag == PartOfSpeech.Noun && (language.Code == "de" || Casings.Of(form) is Casing.Mixed or Casing.Upper))
            || (form == "I" && language.Code == "en");
        var letters = lemma.ToCharArray();
        for (var i = 0; i < letters.Length; i++)
        {
            if (keepsCase && i < form.Length && char.IsUpper(form[i]))
            {
                letters[i] = Folding.Case(form[i]) == letters[i] ? form[i] : char.ToUpperInvariant(letters[i]);
            }
            else if (letters[i] == 'σ' && i > 0 && (i + 1 == letters.Length || letters[i + 1] == '-'))
            {
                letters[i] = 'ς';
            }
        }

        return new(letters);
    }
}
