using Lexloom.Text;

namespace Lexloom.Languages.Models;

/// <summary>Finds the lemma of a case-folded form whose part of speech is known.</summary>
/// <param name="treebank">The forms seen in training.</param>
/// <param name="dictionary">The forms of a word list.</param>
/// <param name="endings">The commonest readings of words that end in given letters.</param>
internal sealed class Lemmatizer(Lexicon treebank, Lexicon dictionary, Lexicon endings)
{
    public const int LongestEnding = 6;

    private const int ShortestStem = 2;

    /// <param name="corpus">The folded forms of the text at hand: a guess that occurs there is preferred.</param>
    public string Lemma(string form, PartOfSpeech tag, Vocabulary? corpus = null)
    {
        if ((Find(treebank[form], tag) ?? Find(dictionary[form], tag)) is { } listed)
        {
            return listed.LemmaOf(form);
        }

        if (tag is not (PartOfSpeech.Noun or PartOfSpeech.Adjective or PartOfSpeech.Verb or PartOfSpeech.ProperNoun))
        {
            return (Find(treebank[form], Neighbour(tag)) ?? Find(dictionary[form], Neighbour(tag)))?.LemmaOf(form)
                ?? form;
        }

        // An infinitive that is used as a noun: "beim Herunterladen".
        if (tag == PartOfSpeech.Noun && Find(dictionary[form], PartOfSpeech.Verb) is { IsBaseForm: true })
        {
            return form;
        }

        if (form.LastIndexOf('-') + 1 is > 1 and var last && last < form.Length - 1)
        {
            return form[..last] + Lemma(form[last..], tag, corpus);
        }

        return Guess(form, tag, corpus);
    }

    private static PartOfSpeech Neighbour(PartOfSpeech tag) => tag switch
    {
        PartOfSpeech.Auxiliary => PartOfSpeech.Verb,
        PartOfSpeech.Determiner => PartOfSpeech.Pronoun,
        PartOfSpeech.Pronoun => PartOfSpeech.Determiner,
        _ => tag,
    };

    private static Reading? Find(ReadOnlySpan<Reading> readings, PartOfSpeech tag)
    {
        foreach (var reading in readings)
        {
            if (reading.Tag == tag)
            {
                return reading;
            }
        }

        return null;
    }

    /// <summary>
    /// Tries the edits of words with the same ending, longest ending first, for one that gives a lemma.
    /// </summary>
    private string Guess(string form, PartOfSpeech tag, Vocabulary? corpus)
    {
        string? first = null, attested = null;
        for (var length = Math.Min(LongestEnding, form.Length - 1); length > 0; length--)
        {
            foreach (var reading in endings[form.AsSpan(^length)])
            {
                if (reading.Tag != tag || form.Length - reading.Cut < ShortestStem)
                {
                    continue;
                }

                var lemma = reading.LemmaOf(form);
                if (tag == PartOfSpeech.ProperNoun || Find(treebank[lemma], tag) is { IsBaseForm: true }
                    || Find(dictionary[lemma], tag) is { IsBaseForm: true })
                {
                    return lemma;
                }

                first ??= lemma;
                attested ??= !reading.IsBaseForm && corpus?.Find(lemma) >= 0 && reading.Ending.Length == 0
                    ? lemma
                    : null;
            }
        }

        // Any infinitive is listed as a noun too, but "Rückverweisen" is the plural that the text suggests.
        var head = dictionary.OfHead(form);
        var isInfinitive = tag == PartOfSpeech.Noun && Find(head, PartOfSpeech.Verb) is { IsBaseForm: true }
            && Find(head, tag) is { IsBaseForm: true };
        return (isInfinitive ? attested : null) ?? Find(head, tag)?.LemmaOf(form) ?? attested ?? first ?? form;
    }
}
