using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Senses;

/// <summary>What two translations have in common.</summary>
internal enum Kin
{
    None,

    /// <summary>Such as "table" and "tableau", or "Probe" and "Stichprobe", which may yet differ in sense.</summary>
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
    public static Kin Of(Contexts target, Phrase one, Phrase other, bool areCompounds)
    {
        var (these, those) = (Words(target, one).ToList(), Words(target, other).ToList());
        var kin = these.SelectMany(_ => those, (first, second) => Of(first, second, areCompounds)).ToList();

        // Two stems in common are one wording in two inflections: "point-virgule" and "points-virgules".
        return kin.Count(pair => pair == Kin.Stem) > 1 ? Kin.Word : kin.DefaultIfEmpty().Max();
    }

    private static Kin Of(string one, string other, bool areCompounds)
    {
        var start = one.AsSpan().CommonPrefixLength(other);
        var sharesEnd = one.Length >= ShortestPart && other.EndsWith(one[^ShortestPart..], StringComparison.Ordinal);
        return one == other || (areCompounds && (start >= ShortestPart || sharesEnd)) ? Kin.Word
            : start >= ShortestStem || Holds(one, other) || Holds(other, one) ? Kin.Stem
            : Kin.None;
    }

    private static bool Holds(string whole, string part) =>
        part.Length >= ShortestPart && whole.Contains(part, StringComparison.Ordinal);

    private static IEnumerable<string> Words(Contexts target, Phrase phrase) =>
        Enumerable.Range(phrase.Start, phrase.Length).Where(target.IsContent)
            .Select(position => target.Corpus.Lemmas.WordAt(position))
            .SelectMany(lemma => Folding.CaseAndAccents(lemma).Split('-', StringSplitOptions.RemoveEmptyEntries));
}
