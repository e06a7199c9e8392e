using Lexloom.Text;

namespace Lexloom.Alignment.Sentences;

/// <summary>
/// Two words that may translate each other, and how far that is believed before any sentence is aligned.
/// </summary>
internal readonly record struct KeyPair(int Source, int Target, double Belief);

/// <summary>
/// The word pairs that are known from the start: numbers, names, punctuation, cognates, and a dictionary's.
/// </summary>
internal static class KnownPairs
{
    public static List<KeyPair> Of(Side source, Side target, IEnumerable<(string Source, string Target)> dictionary)
    {
        var pairs = new List<KeyPair>();
        var (sourceKeys, targetKeys) = (source.Words.Vocabulary, target.Words.Vocabulary);
        foreach (var (word, key) in sourceKeys.Words.Index())
        {
            if (targetKeys.Find(key) is >= 0 and var same)
            {
                pairs.Add(new(word, same, key switch
                {
                    [>= '0' and <= '9', ..] => 0.9,
                    [var mark] when !char.IsLetter(mark) => 0.5,
                    { Length: < 4 } => 0.4,
                    _ => 0.8,
                }));
            }
        }

        // Keys that differ only in their last letter share one weaker belief.
        const int shared = WordKey.Letters - 1;
        var byStart = targetKeys.Words.Index().Where(key => key.Item.Length >= shared && char.IsLetter(key.Item[0]))
            .ToLookup(key => key.Item[..shared], key => key.Index);
        foreach (var (word, key) in sourceKeys.Words.Index().Where(key => key.Item.Length >= shared))
        {
            var others = byStart[key[..shared]];
            pairs.AddRange(others.Select(other => new KeyPair(word, other, 0.3 / others.Count())));
        }

        pairs.AddRange(dictionary
            .Select(entry => new KeyPair(Find(sourceKeys, entry.Source), Find(targetKeys, entry.Target), 0.5))
            .Where(pair => pair is { Source: >= 0, Target: >= 0 }));
        return [.. pairs.DistinctBy(pair => (pair.Source, pair.Target))];
    }

    private static int Find(Vocabulary keys, string word) => word.Contains(' ') ? -1 : keys.Find(WordKey.Of(word));
}
