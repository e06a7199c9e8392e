namespace Lexloom.Text;

/// <summary>A set of words that is searched whatever their case or kind of apostrophe.</summary>
internal sealed class WordSet
{
    private const int LongestWord = 64;

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> words;

    public WordSet(IEnumerable<string> words) =>
        this.words = words.Select(Folding.Case).ToHashSet().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The words, case-folded, in no particular order.</summary>
    public IReadOnlyCollection<string> Words => words.Set;

    public bool Contains(ReadOnlySpan<char> word)
    {
        if (word.Length > LongestWord)
        {
            return false;
        }

        Span<char> folded = stackalloc char[word.Length];
        for (var i = 0; i < word.Length; i++)
        {
            folded[i] = Folding.Case(word[i]);
        }

        return words.Contains(folded);
    }
}
