using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Tells a compound from a word that only holds the letters of another, in text without spaces.</summary>
internal static class UnspacedCompounds
{
    /// <summary>How near a token is to a word whose letters it has from one place to another.</summary>
    /// <remarks>
    /// A token that the language does not list is several words, or a guess. Katakana and Thai spell sounds, so a
    /// listed word has others in it by chance. A Chinese character keeps its meaning in most words.
    /// </remarks>
    public static Closeness Join(Language language, Word word, int start, int end)
    {
        if (language.Tokenizer.Segmenter is not { } list || list.PerMillion(word.Key) == 0
            || Scripts.Of(word.Key[start]) is not (Script.Katakana or Script.Thai))
        {
            return Closeness.Part;
        }

        string[] rests = [.. new[] { word.Key[..start], word.Key[end..] }.Where(rest => rest is not "")];
        return Array.TrueForAll(rests, IsGrammar) ? Closeness.Part
            : Array.TrueForAll(rests, rest => IsGrammar(rest) || IsWord(rest)) ? Closeness.Buried
            : Closeness.None;

        bool IsGrammar(string rest) => language.StopWords.Contains(rest)
            || rest.All(letter => Scripts.Of(letter) == Script.Hiragana);

        bool IsWord(string rest) => list.PerMillion(rest) > 0 || Scripts.Of(rest[0]) != Scripts.Of(word.Key[start]);
    }
}
