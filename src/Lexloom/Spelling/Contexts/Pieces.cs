using Lexloom.Spelling.Transducers;
using Lexloom.Text;

namespace Lexloom.Spelling.Contexts;

/// <summary>A source word and its closing <see cref="Letters.Edge"/>, with the piece that each letter became.</summary>
internal sealed record Rewriting(int[] Source, int[] Pieces);

/// <summary>The strings, empty or of several letters, that single source letters turn into.</summary>
internal sealed class Pieces
{
    private readonly int[][] letters;

    public Pieces(IEnumerable<AlignedPair> pairs)
    {
        var texts = new Vocabulary();
        Rewritings = [.. pairs.Where(pair => pair.Edits.Count > 0).Select(pair => Cut(pair.Edits, texts))];
        letters = [.. texts.Words.Select(Letters.Of)];
    }

    public Rewriting[] Rewritings { get; }

    public int Count => letters.Length;

    public int[] this[int piece] => letters[piece];

    // An inserted letter goes with the source letter after it.
    private static Rewriting Cut(IReadOnlyList<Edit> edits, Vocabulary texts)
    {
        List<int> source = [], pieces = [], piece = [];
        foreach (var edit in edits.Append(new(Letters.Edge, Letters.None)))
        {
            piece.Add(edit.Letter);
            if (edit.Symbol != Letters.None)
            {
                source.Add((int)edit.Symbol);
                pieces.Add(texts.Add(Letters.Text(piece)));
                piece.Clear();
            }
        }

        return new([.. source], [.. pieces]);
    }
}
