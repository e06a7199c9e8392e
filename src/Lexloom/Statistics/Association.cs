namespace Lexloom.Statistics;

/// <summary>Measures of how strongly two units attract each other.</summary>
/// <remarks>
/// The cells are a, b, c and d, and E is what chance would give for a. Kraif compares the first four measures.
/// Hazem and Morin weight contexts by mutual information, the log-likelihood ratio and the odds ratio.
/// </remarks>
internal static class Association
{
    /// <summary>Pointwise mutual information, ln(a / E).</summary>
    public static double MutualInformation(Contingency table) => Math.Log(table.Both / table.Expected);

    /// <summary>(a − E) / √a.</summary>
    public static double TScore(Contingency table) => (table.Both - table.Expected) / Math.Sqrt(table.Both);

    /// <summary>G² = 2 Σ O ln(O / E) over the four cells; 0 for units that avoid each other.</summary>
    /// <remarks>Dunning (1993), "Accurate Methods for the Statistics of Surprise and Coincidence".</remarks>
    public static double LogLikelihood(Contingency table)
    {
        var (a, b, c, d) = table;
        var n = table.Total;
        return a * n <= (a + b) * (a + c)
            ? 0
            : 2 * (Cell(a, a + b, a + c) + Cell(b, a + b, b + d) + Cell(c, c + d, a + c) + Cell(d, c + d, b + d));

        // The limit at zero is 0, but 0 * Math.Log(0) is NaN, which would corrupt a ranking.
        double Cell(double seen, double row, double column) =>
            seen == 0 ? 0 : seen * Math.Log(seen * n / (row * column));
    }

    /// <summary>
    /// Kraif's P0: −ln of the chance of exactly this table, given its margins; 0 for units that avoid each other.
    /// </summary>
    public static double Hypergeometric(Contingency table)
    {
        var (a, b, c, d) = table;
        return a <= table.Expected ? 0 : LogChoose(table.Total, a + c) - LogChoose(a + b, a) - LogChoose(c + d, c);

        static double LogChoose(double n, double k) => LogFactorial(n) - LogFactorial(k) - LogFactorial(n - k);
    }

    /// <summary>The log of the odds ratio, with ½ added to each cell.</summary>
    public static double OddsRatio(Contingency table) =>
        Math.Log((table.Both + 0.5) * (table.Neither + 0.5) / ((table.SourceOnly + 0.5) * (table.TargetOnly + 0.5)));

    // Stirling's series, which from 16 on is right to eleven places. A smaller n is raised to 16 first.
    private static double LogFactorial(double n)
    {
        var excess = 1.0;
        while (n < 16)
        {
            excess *= ++n;
        }

        return (n + 0.5) * Math.Log(n) - n + Math.Log(Math.Tau) / 2
            + (1 / 12.0 - (1 / 360.0 - 1 / (1260 * n * n)) / (n * n)) / n - Math.Log(excess);
    }
}
