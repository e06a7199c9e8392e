using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Comparable.Texts;

/// <summary>Picks the form in which a target unit is given: in the plural if its source term is.</summary>
internal static class CandidateForm
{
    // "nom de feuille" is the term, even where the text says "nom de la feuille" more often.
    private const double LeastShareOfShortest = 0.15;

    /// <summary>Whether a term was asked for with an inflected noun, as a label in the plural is.</summary>
    public static bool IsPlural(Side side, int unit, string term) =>
        side.Units[unit].Occurrences
            .Where(phrase => Folding.Case(side.Corpus.Corpus.TextOf(phrase)) == Folding.Case(term))
            .Take(1).Any(phrase => HasInflectedHead(side, phrase));

    public static TermForms Of(Side side, int unit, bool isPlural)
    {
        var all = side.Units[unit].Occurrences;
        var fitting = isPlural && all.FindAll(phrase => HasInflectedHead(side, phrase)) is [_, ..] inflected
            ? inflected : all;
        var shortest = fitting.CountBy(phrase => phrase.Length)
            .Where(length => length.Value >= LeastShareOfShortest * fitting.Count).Min(length => length.Key);
        var chosen = fitting.FindAll(phrase => phrase.Length == shortest);
        return TermForms.Of(side.Corpus, chosen, chosen.Count == all.Count ? null : all.Except(chosen));
    }

    private static bool HasInflectedHead(Side side, Phrase phrase)
    {
        var head = phrase.Start + (TermPatterns.Find(TermWords.Of(side.Corpus), phrase)?.Head
            ?? (side.AdjectivesFollow ? 0 : phrase.Length - 1));
        var forms = side.Corpus.Folded;
        return side.Corpus.Tags[head] == PartOfSpeech.Noun
            && forms.WordAt(head) != side.Corpus.Lemmas.WordAt(head);
    }
}
