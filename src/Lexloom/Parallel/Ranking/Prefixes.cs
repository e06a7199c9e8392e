using Lexloom.Corpora;

namespace Lexloom.Parallel.Ranking;

/// <summary>
/// Takes from a translation the article or preposition that Hebrew and Arabic join to a word. For one thread.
/// </summary>
/// <remarks>Many words only happen to start like one, so the translation's other forms have to bear it out.</remarks>
internal sealed class Prefixes(TargetIndex index, Checking.Inflections rules)
{
    private const int ShortestWord = 2;
    private const int LongestPrefix = 4;

    private readonly EncodedCorpus words = index.Words.Corpus.Folded;

    /// <summary>A phrase of the text that is the given one without its prefix, or else the given one.</summary>
    /// <param name="forms">An example of each form of the translation, the likeliest first.</param>
    public Phrase Without(Phrase phrase, List<Phrase> forms)
    {
        var word = words.WordAt(phrase.Start);
        foreach (var rest in RestsOf(word))
        {
            var bare = forms.Find(form => words.WordAt(form.Start) == rest && form.Length == phrase.Length);
            if (bare.Length > 0)
            {
                return bare;
            }

            if (phrase.Length == 1 && (IsArticle(word, rest) || forms.Exists(form => HasOtherPrefix(form, rest)))
                && index.PlaceOf(rest) is { } elsewhere)
            {
                return elsewhere;
            }
        }

        return phrase;

        bool HasOtherPrefix(Phrase form, string rest) => words.WordAt(form.Start) is var other
            && !other.EndsWith(word, StringComparison.Ordinal) && RestsOf(other).Contains(rest);
    }

    // The rules let a term drop its article, and no other prefix. A word that takes the article has none yet.
    private bool IsArticle(string word, string rest) => rules.StemsOf(rules.KeyOf(word)).Contains(rules.KeyOf(rest))
        && words.Vocabulary.Find(word[..^rest.Length] + word) < 0;

    /// <summary>What is left of a word without each prefix that it may have, the shortest first.</summary>
    private IEnumerable<string> RestsOf(string word) =>
        Enumerable.Range(1, Math.Clamp(word.Length - ShortestWord, 0, LongestPrefix)).Reverse()
            .Where(length => rules.IsPrefix(word.AsSpan(0, length))).Select(length => word[length..]);
}
