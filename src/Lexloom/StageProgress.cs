namespace Lexloom;

/// <summary>How far one stage of a long task has come. It may be reported from any thread.</summary>
/// <param name="Stage">A label fit to show, such as "Aligning words".</param>
/// <param name="Fraction">From 0 to 1.</param>
public readonly record struct StageProgress(string Stage, double Fraction);
