using Lexloom.Text;

namespace Lexloom.Languages;

/// <summary>A word of a treebank or of a tagger's output.</summary>
/// <param name="Lemma">Null where none is given.</param>
internal sealed record AnnotatedWord(string Form, string? Lemma, PartOfSpeech Tag)
{
    /// <summary>The index in the sentence of the word that it depends on; −1 for the root, or with no tree.</summary>
    public int Head { get; init; } = -1;

    /// <summary>The Universal Dependencies relation to its head, such as <c>obj</c>.</summary>
    public string? Relation { get; init; }

    public bool SpaceAfter { get; init; } = true;

    /// <summary>The ten columns of its line, if it was read from CoNLL-U.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The text that the words spell.</summary>
    public static string Join(IReadOnlyList<AnnotatedWord> words) =>
        string.Concat(
            words.Select((word, index) => word.SpaceAfter && index + 1 < words.Count ? word.Form + " " : word.Form));
}

/// <summary>One written token that stands for several words, as French "du" does for "de le".</summary>
/// <param name="Start">The index of its first word.</param>
internal sealed record Contraction(string Form, int Start, int Length);

/// <summary>A sentence as CoNLL-U holds it.</summary>
internal sealed record AnnotatedSentence(IReadOnlyList<AnnotatedWord> Words)
{
    public IReadOnlyList<Contraction> Contractions { get; init; } = [];

    /// <summary>Its comment lines, each with its #.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    /// <summary>
    /// Its tokens as they are written: "du" for "de le", with the lemma and the tag of the first word.
    /// </summary>
    public List<AnnotatedWord> AsWritten(Tokenizer tokenizer)
    {
        var words = Words.ToList();
        foreach (var (form, start, length) in Contractions.Reverse())
        {
            var tokens = new List<Token>();
            tokenizer.Split(form, tokens);
            if (tokens.Count == length)
            {
                // The tokeniser splits it too, as it does "don't".
                for (var i = 0; i < length; i++)
                {
                    words[start + i] = words[start + i] with { Form = tokens[i].FormIn(form).ToString() };
                }
            }
            else
            {
                words[start] = words[start] with { Form = form, SpaceAfter = words[start + length - 1].SpaceAfter };
                words.RemoveRange(start + 1, length - 1);
                words = words.ConvertAll(word =>
                    word.Head > start ? word with { Head = Math.Max(start, word.Head - length + 1) } : word);
            }
        }

        return words;
    }
}
