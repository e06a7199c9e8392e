namespace Lexloom.Spelling.Transducers;

/// <summary>
/// Compares one source word with a target that grows letter by letter, a row of the edit table at a time.
/// </summary>
/// <remarks>A cost is a number of edits, or minus a log probability. It serves one thread.</remarks>
internal abstract class Scorer(int width)
{
    private readonly List<double[]> rows = [];

    /// <summary>No target can cost less.</summary>
    public abstract double LeastCost { get; }

    /// <summary>
    /// Makes the letter the target's next after <paramref name="length"/> others, if that can stay in the limit.
    /// </summary>
    /// <param name="letter">Its place in the alphabet.</param>
    /// <returns>False only if every target that starts so costs more than the limit.</returns>
    public abstract bool Write(int length, int letter);

    /// <summary>The cost of the target's first letters as a whole word.</summary>
    public abstract double Cost(int length);

    public abstract void Limit(double cost);

    protected double[] Row(int length)
    {
        while (rows.Count <= length)
        {
            rows.Add(new double[width]);
        }

        return rows[length];
    }
}
