using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>A <c>class</c> line of a language's <c>terms.txt</c>: which words may fill a slot of a pattern.</summary>
internal sealed class WordClass
{
    /// <summary>The class of a token that no pattern takes.</summary>
    public const byte None = 0;

    /// <summary>Class <c>P</c>. Terms that differ only in which of its words they use are one term.</summary>
    public const byte Preposition = 1;

    /// <summary>Class <c>D</c>. Its words make no difference to a term.</summary>
    public const byte Determiner = 2;

    /// <summary>Class <c>Not</c>. Its words turn a term into its opposite.</summary>
    public const byte Negation = 3;

    private readonly List<PartOfSpeech> tags = [];
    private readonly HashSet<string> words = [];
    private readonly List<string> endings = [];

    /// <param name="items">Tags such as <c>NOUN</c>, words, and endings such as <c>-ing</c>.</param>
    public WordClass(byte id, IEnumerable<string> items)
    {
        Id = id;
        foreach (var item in items)
        {
            if (UniversalTags.Parse(item) is { } tag)
            {
                tags.Add(tag);
            }
            else if (item is ['-', _, ..])
            {
                endings.Add(item[1..]);
            }
            else
            {
                words.Add(Folding.Case(item));
            }
        }
    }

    public byte Id { get; }

    /// <summary>Whether the line names this very form.</summary>
    public bool Lists(string folded) => words.Contains(folded);

    public bool Takes(string folded, string lemma, PartOfSpeech tag) => (tags.Count == 0 || tags.Contains(tag))
        && (words.Count + endings.Count == 0 || words.Contains(folded) || words.Contains(lemma)
            || EndingOf(folded) is not null);

    /// <summary>The word with the line's first ending in place of its own: "chauffé" for "chauffées".</summary>
    /// <returns>Null if it has none of the endings.</returns>
    public string? WithFirstEnding(string folded) =>
        EndingOf(folded) is { } ending ? folded[..^ending.Length] + endings[0] : null;

    private string? EndingOf(string folded)
    {
        foreach (var ending in endings)
        {
            if (folded.Length > ending.Length + (Scripts.Of(ending[0]) == Script.Spaced ? 1 : 0)
                && folded.EndsWith(ending, StringComparison.Ordinal))
            {
                return ending;
            }
        }

        return null;
    }
}
