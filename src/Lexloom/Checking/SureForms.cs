using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Tells a word that surely has a form of a term's word from one that only may. For one thread.</summary>
/// <remarks>
/// <see cref="Morphology"/> is lenient, as a translation that it misses is a false alarm. With a source term or a
/// forbidden translation it is the other way round: "portal" must not be taken for "port".
/// </remarks>
/// <param name="text">The words of the text, which may be the other part of a compound.</param>
internal sealed class SureForms(Inflections inflections, Vocabulary text)
{
    private const int ShortestPart = 4;
    private const int DistinctPart = 6;

    private readonly Dictionary<string, Stem[]> stemsOfKey = [];

    private HashSet<string> KeysInText => field ??= [.. text.Words.Select(inflections.KeyOf)];

    /// <summary>Whether a word is the term's word, inflected at most.</summary>
    public bool IsForm(Word term, Word word) => Has(term, word, asPart: false);

    /// <summary>Whether it is that, or a compound of that.</summary>
    public bool Holds(Word term, Word word) =>
        Has(term, word, asPart: true) || Array.Exists(word.Pieces, piece => Holds(term, piece));

    private bool Has(Word term, Word word, bool asPart)
    {
        if (!stemsOfKey.TryGetValue(term.Key, out var stems))
        {
            stemsOfKey[term.Key] = stems = inflections.CutsOf(term.Key);
        }

        foreach (var stem in stems)
        {
            for (var at = word.Key.IndexOf(stem.Letters, StringComparison.Ordinal); at >= 0;
                at = word.Key.IndexOf(stem.Letters, at + 1, StringComparison.Ordinal))
            {
                var (before, after) = (word.Key[..at], word.Key[(at + stem.Letters.Length)..]);
                var isUnchanged = stem.Letters == term.Key;
                var part = stem.Letters.Length < term.Key.Length ? stem.Letters : term.Key;
                var fits = (isUnchanged && after is "") || inflections.Inflects(stem, after)
                    ? inflections.IsPrefix(before) || (asPart && IsRest(before, part, ShortestPart))
                    : asPart && at == 0 && isUnchanged && IsRest(after, part, DistinctPart);
                if (fits && KeepsAccents(term, word, at))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <param name="distinct">The length from which a part needs no word of the text beside it.</param>
    private bool IsRest(string rest, string part, int distinct) => Scripts.Sounds(rest) >= ShortestPart
        && ((inflections.HasCompounds && part.Length >= distinct)
            || ((inflections.HasCompounds || Scripts.Of(rest[0]) == Script.Hangul)
                && Scripts.Sounds(part) >= ShortestPart && KeysInText.Contains(rest)));

    // "Szint" is no form of "szín". An ending may change the accent of the letter before it.
    private bool KeepsAccents(Word term, Word word, int start)
    {
        var own = inflections.KeyOf(term.Folded, keepsAccents: true);
        var other = inflections.KeyOf(word.Folded, keepsAccents: true);
        var shared = term.Key.AsSpan().CommonPrefixLength(word.Key.AsSpan(start));
        return own.Length != term.Key.Length || other.Length != word.Key.Length
            || own.AsSpan().CommonPrefixLength(other.AsSpan(start)) >= shared - 1;
    }
}
