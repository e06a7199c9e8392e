namespace Lexloom.Alignment.Sentences;

/// <summary>A run of sentences and the run that translates it. An untranslated sentence has one empty side.</summary>
/// <param name="SourceStart">The first source sentence, counted from 0.</param>
/// <param name="SourceCount">From 0 to 4.</param>
/// <param name="TargetStart">The first target sentence, counted from 0.</param>
/// <param name="TargetCount">From 0 to 4.</param>
/// <param name="Confidence">The model's probability that exactly these sentences belong together.</param>
public readonly record struct Bead(int SourceStart, int SourceCount, int TargetStart, int TargetCount,
    double Confidence)
{
    /// <summary>Whether both sides hold a sentence.</summary>
    public bool IsPair => SourceCount > 0 && TargetCount > 0;

    internal int SourceEnd => SourceStart + SourceCount;

    internal int TargetEnd => TargetStart + TargetCount;
}
