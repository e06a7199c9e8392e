namespace Lexloom.Choosing;

/// <summary>What one piece of evidence adds to the log-odds of each equivalent.</summary>
/// <param name="Position">The word that it comes from, or −1.</param>
internal readonly record struct Vote(int Position, double[] Scores)
{
    public Vote Times(double factor) => this with { Scores = Array.ConvertAll(Scores, score => factor * score) };
}
