namespace Lexloom.Alignment.Words;

/// <summary>A possible link between two words, which are counted from the starts of their segments.</summary>
/// <param name="BySource">The chance that the source word, given one link, takes this one.</param>
/// <param name="ByTarget">The same for the target word.</param>
internal readonly record struct SoftLink(int Source, int Target, float BySource, float ByTarget)
{
    public float Probability => Math.Min((BySource + ByTarget) / 2, 1);
}
