namespace Lexloom.Statistics;

/// <summary>Measures of how strongly two units attract each other.</summary>
internal static class Association
{
    /// <summary>Pointwise mutual information, ln(a / E).</summary>
    public static double MutualInformation(Contingency table) => Math.Log(table.Both / table.Expected);

    /// <summary>(a − E) / √a.</summary>
    public static double TScore(Contingency table) => (table.Both - table.Expected) / Math.Sqrt(table.Both);

    /// <summary>G² = 2 Σ O ln(O / E) over the four cells (Dunning, 1993); 0 for units that avoid each other.</summary>
    public static double LogLikelihood(Contingency table)
    {
        var (a, b, c, d) = table;
        var n = table.Total;
        return a * n <= (a + b) * (a + c)
            ? 0
            : 2 * (Cell(a, a + b, a + c) + Cell(b, a + b, b + d) + Cell(c, c + d, a + c) + Cell(d, c + d, b + d));

        // The limit at zero is 0, but 0 * Math.Log(0) is NaN, which would corrupt a ranking.
        double Cell(double seen, double row, double column) => seen == 0 ? 0 : seen * Math.Log(seen * n / (row * column));
    }

    /// <summary>The Dice coefficient, 2a / (2a + b + c).</summary>
    public static double Dice(Contingency table) =>
        table.Both == 0 ? 0 : 2 * table.Both / (2 * table.Both + table.SourceOnly + table.TargetOnly);
}
