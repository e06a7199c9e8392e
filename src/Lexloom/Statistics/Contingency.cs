namespace Lexloom.Statistics;

/// <summary>How often two units are seen together, each without the other, and neither: a, b, c and d.</summary>
/// <remarks>The cells are real numbers because smoothed counts and alignment posteriors fill them too.</remarks>
internal readonly record struct Contingency(double Both, double SourceOnly, double TargetOnly, double Neither)
{
    public double Total => Both + SourceOnly + TargetOnly + Neither;

    /// <summary>How often the two would meet by chance.</summary>
    public double Expected => (Both + SourceOnly) * (Both + TargetOnly) / Total;

    /// <summary>The table with the given margins.</summary>
    /// <remarks>Occurrences of a very frequent unit can outnumber the segments, so no cell may go below zero.</remarks>
    public static Contingency FromMargins(double both, double source, double target, double total) =>
        new(both, Math.Max(source - both, 0), Math.Max(target - both, 0), Math.Max(total - source - target + both, 0));
}
