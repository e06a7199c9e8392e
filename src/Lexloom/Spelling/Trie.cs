using System.Text;

namespace Lexloom.Spelling;

/// <summary>
/// A tree of words by their letters, laid out level by level, so that a node's children are adjacent.
/// </summary>
internal sealed class Trie
{
    public const int Root = 0;

    /// <summary>No node, or no word.</summary>
    public const int Missing = -1;

    private readonly int[] letters;
    private readonly int[] firstChildren;
    private readonly int[] words;

    /// <param name="sorted">Distinct words in ordinal order. A word's number is its place here.</param>
    public Trie(string[] sorted)
    {
        List<int> nodeLetters = [Letters.Edge], nodeChildren = [], nodeWords = [];
        var waiting = new Queue<(int First, int End, int Depth)>([(0, sorted.Length, 0)]);
        while (waiting.TryDequeue(out var node))
        {
            var (first, end, depth) = node;
            nodeChildren.Add(nodeLetters.Count);
            nodeWords.Add(first < end && sorted[first].Length == depth ? first++ : Missing);
            while (first < end)
            {
                var letter = LetterAt(sorted[first], depth);
                var next = first + 1;
                while (next < end && LetterAt(sorted[next], depth) == letter)
                {
                    next++;
                }

                nodeLetters.Add(letter.Value);
                waiting.Enqueue((first, next, depth + letter.Utf16SequenceLength));
                first = next;
            }
        }

        (letters, firstChildren, words) = ([.. nodeLetters], [.. nodeChildren, nodeLetters.Count], [.. nodeWords]);
    }

    /// <summary>A node's number is below this, and above its parent's.</summary>
    public int NodeCount => letters.Length;

    /// <summary>The letter that leads to the node.</summary>
    public int Letter(int node) => letters[node];

    /// <summary>The number of the word that ends at the node, if there is a node and a word.</summary>
    public int Word(int node) => node == Missing ? Missing : words[node];

    public (int First, int End) Children(int node) => (firstChildren[node], firstChildren[node + 1]);

    public int Child(int node, int letter)
    {
        if (node == Missing)
        {
            return Missing;
        }

        var first = firstChildren[node];
        var place = letters.AsSpan(first, firstChildren[node + 1] - first).IndexOf(letter);
        return place < 0 ? Missing : first + place;
    }

    /// <summary>The word's number, or <see cref="Missing"/>.</summary>
    public int Find(ReadOnlySpan<int> word)
    {
        var node = Root;
        for (var i = 0; i < word.Length && node != Missing; i++)
        {
            node = Child(node, word[i]);
        }

        return Word(node);
    }

    private static Rune LetterAt(string word, int index) =>
        Rune.TryGetRuneAt(word, index, out var letter) ? letter : Rune.ReplacementChar;
}
