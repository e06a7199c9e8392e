using System.Text.RegularExpressions;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Comparable.Texts;

/// <summary>The sentences worth learning from, and how many others were set aside.</summary>
internal sealed partial record UsableSentences(List<PlacedSentence> Kept, int Repeated, int Foreign)
{
    // A label or heading that comes back is a term in use; a sentence that does is boilerplate.
    private const int LongestLabel = 4;
    private const int CopiesOfLabel = 3;
    private const double LeastForeignShare = 0.12;

    /// <param name="otherLanguage">That of the other side. It and English are the languages looked for.</param>
    public static UsableSentences Of(IEnumerable<PlacedSentence> sentences, string language, string otherLanguage)
    {
        string[] own = [.. LanguageDetector.CommonWords(language)];
        var stopWords = Language.Of(language).StopWords;
        var native = new WordSet(own);
        var foreign = new WordSet(new[] { otherLanguage, LanguageCode.English }.Where(code => code != language)
            .SelectMany(LanguageDetector.CommonWords).Except(own).Where(word => !stopWords.Contains(word)));
        var (kept, copies, repeated, strays) = (new List<PlacedSentence>(), new Dictionary<ulong, int>(), 0, 0);
        foreach (var sentence in sentences)
        {
            var (words, natives, foreigners, hash) = Count(Folding.Case(sentence.Text), native, foreign);
            if (foreigners >= 2 && foreigners > 2 * natives && foreigners >= LeastForeignShare * words)
            {
                strays++;
            }
            else if ((copies[hash] = copies.GetValueOrDefault(hash) + 1) > (words > LongestLabel ? 1 : CopiesOfLabel))
            {
                repeated++;
            }
            else
            {
                kept.Add(sentence);
            }
        }

        return new(kept, repeated, strays);
    }

    // The hash is of letters alone, so that a footer is the same on every page.
    private static (int Words, int Natives, int Foreigners, ulong Hash) Count(string text, WordSet own, WordSet foreign)
    {
        var (words, natives, foreigners, key) = (0, 0, 0, Terms.TermKey.Empty);
        foreach (var match in Word().EnumerateMatches(text))
        {
            var word = text.AsSpan(match.Index, match.Length);
            words++;
            natives += own.Contains(word) ? 1 : 0;
            foreigners += foreign.Contains(word) ? 1 : 0;
            key = key.Then(Terms.TermKey.Of(word));
        }

        return (words, natives, foreigners, key.Hash);
    }

    [GeneratedRegex(@"[\p{L}\p{M}]+'?")]
    private static partial Regex Word();
}
