using Lexloom.Text;

namespace Lexloom.Languages;

/// <summary>Cuts the longest of a list of endings from a word, for a language that has no better stemmer.</summary>
internal sealed class EndingStemmer(string[] endings)
{
    private const int ShortestStem = 3;
    private const int ShortestStemInSyllables = 2;

    public string Stem(string word)
    {
        var room = word.Length - (word is [var first, ..] && Scripts.Of(first) == Script.Hangul
            ? ShortestStemInSyllables
            : ShortestStem);
        var cut = 0;
        foreach (var ending in endings)
        {
            if (ending.Length > cut && ending.Length <= room && word.EndsWith(ending, StringComparison.Ordinal))
            {
                cut = ending.Length;
            }
        }

        return word[..^cut];
    }
}
