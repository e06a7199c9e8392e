using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Senses;

/// <summary>What two translations have in common.</summary>
internal enum Kin
{
    None,

    /// <summary>Such as "table" and "tableau", which may yet differ in sense.</summary>
    Stem,

    /// <summary>A whole word, or a part of a compound: "Verweistyp" and "Referenztyp".</summary>
    Word,
}

/// <summary>Compares the wording of two translations of one term.</summary>
internal static class Kinship
{
    private const int ShortestStem = 5;
    private const int ShortestPart = 3;

    /// <param name="areCompounds">Whether they translate several words, so that a shared end is no mere suffix.</param>
    public static Kin Of(Contexts target, Phrase one, Phrase other, bool areCompounds) =>
        Words(target, one).SelectMany(_ => Words(target, other), (first, second) => Of(first, second, areCompounds))
            .DefaultIfEmpty().Max();

    private static Kin Of(string one, string other, bool areCompounds)
    {
        var start = one.AsSpan().CommonPrefixLength(other);
        var sharesEnd = one.Length >= ShortestPart && other.EndsWith(one[^ShortestPart..], StringComparison.Ordinal);
        return one == other || (areCompounds && (start >= ShortestPart || sharesEnd)) ? Kin.Word
            : start >= ShortestStem ? Kin.Stem
            : Kin.None;
    }

    private static IEnumerable<string> Words(Contexts target, Phrase phrase) =>
        Enumerable.Range(phrase.Start, phrase.Length).Where(target.IsContent)
            .Select(position => target.Corpus.Lemmas.WordAt(position))
            .SelectMany(lemma => Folding.CaseAndAccents(lemma).Split('-', StringSplitOptions.RemoveEmptyEntries));
}
