namespace Lexloom.Alignment.Sentences;

/// <summary>The likely translations of each word of one side.</summary>
internal sealed class WordTable
{
    // No word is so reliable that its absence alone rules a pair out.
    private const double MostReliable = 0.9;

    private readonly (int Word, float Odds)[][] rows;
    private readonly double[] logMissing;

    /// <param name="entries">The probability that a word's translation holds the other word.</param>
    public WordTable(Side side, Side other, IEnumerable<(int Word, int Other, double Probability)> entries)
    {
        OtherWordCount = other.Frequencies.Length;
        rows = new (int, float)[side.Frequencies.Length][];
        Array.Fill(rows, []);
        logMissing = new double[rows.Length];

        // A short text makes every word look common.
        var tokens = other.Words.Ids.Length + 500.0;
        foreach (var row in entries.Where(entry => entry.Probability > 0.01).GroupBy(entry => entry.Word))
        {
            var total = row.Sum(entry => entry.Probability);
            var reliability = Math.Min(total, MostReliable);
            var scale = reliability / total / (1 - reliability) * tokens;
            logMissing[row.Key] = Math.Log(1 - reliability);
            rows[row.Key] =
                [.. row.Select(entry =>
                    (entry.Other, (float)(entry.Probability * scale / other.Frequencies[entry.Other])))];
        }
    }

    public int OtherWordCount { get; }

    /// <summary>
    /// Each translation t of the word s, with p(t|s) / (u(t) (1 − R(s))): see <see cref="WordEvidence"/>.
    /// </summary>
    public ReadOnlySpan<(int Word, float Odds)> this[int word] => rows[word];

    /// <summary>ln(1 − R): the log probability that none of the word's translations is used.</summary>
    public double LogMissing(int word) => logMissing[word];
}
