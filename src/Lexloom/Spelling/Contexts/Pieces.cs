using Lexloom.Text;

namespace Lexloom.Spelling.Contexts;

/// <summary>A source word and its closing <see cref="Letters.Edge"/>, with the piece that each letter became.</summary>
internal sealed record Rewriting(int[] Source, int[] Pieces);

/// <summary>The strings, empty or of several letters, that single source letters turn into.</summary>
internal sealed class Pieces
{
    private const int Rounds = 2;

    private readonly int[][] letters;

    public Pieces(IEnumerable<AlignedPair> pairs)
    {
        var texts = new Vocabulary();
        Gaps[] words = [.. pairs.Where(pair => pair.Edits.Count > 0).Select(pair => new Gaps(pair.Edits))];
        Rewritings = [.. words.Zip(Cut(words),
            (word, cut) => new Rewriting(word.Source, Array.ConvertAll(cut, piece => texts.Add(piece))))];
        letters = [.. texts.Words.Select(Letters.Of)];
    }

    public Rewriting[] Rewritings { get; }

    public int Count => letters.Length;

    public int[] this[int piece] => letters[piece];

    /// <summary>Cuts the targets so that each letter gets the pieces that it gets elsewhere, by hard EM.</summary>
    private static string[][] Cut(Gaps[] words)
    {
        var cuts = Array.ConvertAll(words, word => word.Pieces(withNext: true));
        var counts = Tally(words.Select(word => word.Pieces(withNext: false)).Concat(cuts));
        for (var round = 0; round < Rounds; round++)
        {
            cuts = Array.ConvertAll(words,
                word => word.Pieces((letter, piece) => counts.GetValueOrDefault((letter, piece)) + 0.1));
            counts = Tally(cuts);
        }

        return cuts;

        Dictionary<(int, string), int> Tally(IEnumerable<string[]> pieces) =>
            pieces.SelectMany((cut, index) => words[index % words.Length].Source.Zip(cut)).CountBy(unit => unit)
                .ToDictionary();
    }
}
