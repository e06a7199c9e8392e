using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Terms;

/// <summary>
/// Names the difference between two forms of one term. Of several differences, it names the greatest.
/// </summary>
internal static class VariantKinds
{
    public static VariantKind Between(TermWords words, Phrase term, Phrase variant)
    {
        var corpus = words.Corpus;
        if (corpus.Folded.Ids.Slice(term.Start, term.Length)
            .SequenceEqual(corpus.Folded.Ids.Slice(variant.Start, variant.Length)))
        {
            return corpus.Corpus.TextOf(term).Equals(corpus.Corpus.TextOf(variant), StringComparison.OrdinalIgnoreCase)
                ? VariantKind.Case
                : VariantKind.Spelling;
        }

        if (Joined(term, Letters) == Joined(variant, Letters))
        {
            return VariantKind.Spelling;
        }

        var (own, other) = (Content(words, term), Content(words, variant));
        if (Joined(own, words.KeyAt) == Joined(other, words.KeyAt) || words.KeyOf(term) == words.KeyOf(variant)
            || own.Select(Lemma).SequenceEqual(other.Select(Lemma)))
        {
            return Positions(term).Except(own).Select(Letters)
                .SequenceEqual(Positions(variant).Except(other).Select(Letters))
                ? VariantKind.Inflection
                : VariantKind.FunctionWord;
        }

        if (Acronyms.Abbreviates(words, variant, term) || Acronyms.Abbreviates(words, term, variant))
        {
            return VariantKind.Acronym;
        }

        if (corpus.Tags.Slice(variant.Start, variant.Length).Contains(PartOfSpeech.CoordinatingConjunction))
        {
            return VariantKind.Coordination;
        }

        var (ownKeys, otherKeys) = (Array.ConvertAll(own, words.KeyAt), Array.ConvertAll(other, words.KeyAt));
        if (ownKeys.All(otherKeys.Contains) || otherKeys.All(ownKeys.Contains))
        {
            return own.Length == other.Length ? VariantKind.Permutation : VariantKind.Insertion;
        }

        return IsCompoundOf(words, own, other) || IsCompoundOf(words, other, own)
            ? VariantKind.Permutation
            : VariantKind.Derivation;

        TermKey Letters(int position) => words.KeyOf(corpus.Folded.WordAt(position));

        int Lemma(int position) => corpus.Lemmas.Ids[position];
    }

    private static IEnumerable<int> Positions(Phrase phrase) => Enumerable.Range(phrase.Start, phrase.Length);

    private static int[] Content(TermWords words, Phrase phrase) => [.. Positions(phrase).Where(position =>
        words.IsContent(position)
            && (!words.Corpus.FunctionWords[position] || words.Classes[position] == WordClass.Negation))];

    private static TermKey Joined(Phrase phrase, Func<int, TermKey> keyAt) => Joined(Positions(phrase), keyAt);

    private static TermKey Joined(IEnumerable<int> positions, Func<int, TermKey> keyAt) =>
        positions.Aggregate(TermKey.Empty, (key, position) => key.Then(keyAt(position)));

    // "Windenergie" and "Energie des Windes".
    private static bool IsCompoundOf(TermWords words, int[] compound, int[] parts) =>
        compound is [var whole] && parts is [var head, _]
        && words.Bases[words.BaseAt(whole)].EndsWith(words.Bases[words.BaseAt(head)], StringComparison.Ordinal)
        && words.Corpus.Tags[head] != PartOfSpeech.Adjective;
}
