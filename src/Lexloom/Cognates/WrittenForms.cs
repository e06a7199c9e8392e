using System.Text.RegularExpressions;
using Lexloom.Spelling;

namespace Lexloom.Cognates;

/// <summary>Gives answers back their capitals: the word list's, or else a training pair's, or else a guess.</summary>
internal sealed partial class WrittenForms(SpellingModel model, TargetLexicon lexicon)
{
    private readonly Dictionary<string, string> taught =
        model.Pairs.DistinctBy(pair => pair.TargetKey).ToDictionary(pair => pair.TargetKey, pair => pair.Pair.Target);

    /// <param name="source">The word that was translated, whose capital decides where nothing else does.</param>
    public string Of(string key, string source) => Of(key, Letters.StartsWithCapital(source));

    private string Of(string key, bool capital)
    {
        var letters = Letters.Of(key);
        if (lexicon.Trie.Find(letters) is not Trie.Missing and var word)
        {
            return lexicon.Form(word, capital);
        }

        if (taught.TryGetValue(key, out var form))
        {
            return form;
        }

        if (key.Split(' ') is [_, _, ..] words)
        {
            return string.Join(' ', words.Select((part, index) => Of(part, capital && index == 0)));
        }

        // A compound is of the class of its last part, and German writes nouns with a capital.
        capital |= lexicon.LastPart(letters) is not Trie.Missing and var last
            && Letters.StartsWithCapital(lexicon.Form(last, capital: false));
        var text = FinalSigma().Replace(key, "ς");
        return capital && text.EnumerateRunes().FirstOrDefault() is { Value: > 0 } first
            ? System.Text.Rune.ToUpperInvariant(first) + text[first.Utf16SequenceLength..]
            : text;
    }

    [GeneratedRegex(@"\Bσ\b")]
    private static partial Regex FinalSigma();
}
