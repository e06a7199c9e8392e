namespace Lexloom.Evaluation;

/// <summary>Precision and recall, from 0 to 1, and their harmonic mean.</summary>
internal readonly record struct Accuracy(double Precision, double Recall)
{
    public double F1 => Share(2 * Precision * Recall, Precision + Recall);

    /// <summary>A quotient that is 0 when there is nothing to divide by: no answer earns no credit.</summary>
    public static double Share(double part, double whole) => whole == 0 ? 0 : part / whole;
}
