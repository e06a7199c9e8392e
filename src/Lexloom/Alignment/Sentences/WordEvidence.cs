using System.Numerics.Tensors;

namespace Lexloom.Alignment.Sentences;

/// <summary>For each sentence of one side, how well its words are found in each nearby run of the other side.</summary>
/// <remarks>
/// A word s is translated with probability R(s), at any place of the run T, so its likelihood ratio is
/// 1 − R(s) + Σ p(t|s) / (u(t) |T|) over the tokens t of T, where u is a word's share of its text. This is IBM
/// Model 1 turned round: a number that goes missing costs much, and a word that the lexicon lacks costs nothing.
/// </remarks>
internal sealed class WordEvidence
{
    private const int Runs = ShapeModel.LongestRun;

    private readonly Corridor corridor;
    private readonly int[] rowOrigins;
    private readonly float[] scores;

    /// <param name="corridor">With the sentences of <paramref name="side"/> as its source.</param>
    public WordEvidence(Side side, Side other, WordTable table, Corridor corridor, CancellationToken cancellationToken)
    {
        this.corridor = corridor;
        rowOrigins = new int[corridor.End.Source - corridor.Start.Source];
        var size = 0;
        for (var row = 0; row < rowOrigins.Length; row++)
        {
            var (first, last) = EndsFor(corridor.Start.Source + row);
            rowOrigins[row] = size - first;
            size += last - first + 1;
        }

        scores = new float[size * Runs];
        var wanted = new WantedWords(table);
        for (var sentence = corridor.Start.Source; sentence < corridor.End.Source; sentence++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            wanted.Load(side.Words[sentence]);
            ScoreRow(side, sentence, wanted, other);
        }
    }

    /// <summary>
    /// The log likelihood ratio of a run of this side against a run of the other, given by their ends.
    /// </summary>
    public double Score(int end, int count, int otherEnd, int otherCount)
    {
        var score = 0f;
        for (var sentence = end - count; sentence < end; sentence++)
        {
            score += scores[Slot(sentence, otherEnd) + otherCount - 1];
        }

        return score;
    }

    private int Slot(int sentence, int otherEnd) => (rowOrigins[sentence - corridor.Start.Source] + otherEnd) * Runs;

    // Where on the other side a bead that holds this sentence can end.
    private (int First, int Last) EndsFor(int sentence) =>
        (corridor.First(sentence + 1), corridor.Last(Math.Min(sentence + Runs, corridor.End.Source)));

    private void ScoreRow(Side side, int sentence, WantedWords wanted, Side other)
    {
        var (first, last) = EndsFor(sentence);
        var width = side.Words[sentence].Length;

        // For each word, what was found in the last sentence, the last two, and so on.
        var found = new float[Runs * width];
        for (var end = Math.Max(first - Runs, corridor.Start.Target) + 1; end <= last; end++)
        {
            var latest = found.AsSpan(0, width);
            found.AsSpan(0, (Runs - 1) * width).CopyTo(found.AsSpan(width));
            latest.Clear();
            foreach (var word in other.Words[end - 1])
            {
                for (var wish = wanted.First(word); wish.Odds > 0; wish = wanted.After(wish))
                {
                    latest[wish.Position] += wish.Odds;
                }
            }

            for (var count = 1; count <= Math.Min(Runs, end - corridor.Start.Target); count++)
            {
                var run = found.AsSpan((count - 1) * width, width);
                if (count > 1)
                {
                    TensorPrimitives.Add(run, latest, run);
                }

                if (end >= first)
                {
                    var tokens = other.Words.Start(end) - other.Words.Start(end - count);
                    scores[Slot(sentence, end) + count - 1] = (float)wanted.Score(run, tokens);
                }
            }
        }
    }
}
