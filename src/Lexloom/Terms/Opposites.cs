using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Terms;

/// <summary>Finds the term that another one denies: "bois chauffé" for "bois non chauffé".</summary>
internal static class Opposites
{
    private const int ShortestRest = 4;

    /// <summary>
    /// The candidate that is left when a negative word or prefix is taken from a phrase, if there is one.
    /// </summary>
    public static Candidate? DeniedBy(TermWords words, Candidates candidates, Phrase phrase)
    {
        for (var negated = phrase.Start; negated < phrase.End; negated++)
        {
            foreach (var positive in Positives(words, negated))
            {
                var key = TermKey.Empty;
                for (var position = phrase.Start; position < phrase.End; position++)
                {
                    key = key.Then(position == negated ? positive : words.KeyAt(position));
                }

                if (candidates[key.Hash] is { } denied)
                {
                    return denied.Root;
                }
            }
        }

        return null;
    }

    private static IEnumerable<TermKey> Positives(TermWords words, int position)
    {
        if (words.Classes[position] == WordClass.Negation)
        {
            return [TermKey.Empty, TermKey.Preposition];
        }

        // On a noun, only a prefix with a hyphen is sure to deny: "information" is not the opposite of "formation".
        var word = words.Bases[words.BaseAt(position)];
        var isModifier = words.Corpus.Tags[position] is PartOfSpeech.Adjective or PartOfSpeech.Verb;
        return words.Grammar.NegativePrefixes
            .Where(prefix => (isModifier || prefix.EndsWith('-')) && word.Length >= prefix.Length + ShortestRest
                && word.StartsWith(prefix, StringComparison.Ordinal))
            .Select(prefix => words.KeyOf(word[prefix.Length..]));
    }
}
