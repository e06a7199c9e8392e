namespace Lexloom.Alignment.Words;

/// <summary>Which words of a segment translate which words of its translation.</summary>
/// <param name="SourceWords">The tokens that the links count, as are <paramref name="TargetWords"/>.</param>
/// <param name="Links">Ordered by source word and then by target word.</param>
/// <param name="Score">How much of the pair is explained by links that other pairs confirm, from 0 to 1.</param>
public sealed record WordAlignment(
    IReadOnlyList<string> SourceWords, IReadOnlyList<string> TargetWords, IReadOnlyList<WordLink> Links, double Score);

/// <summary>A link between two words, which are counted from 0.</summary>
/// <param name="Probability">The mean of the chances that the two directions give it.</param>
public readonly record struct WordLink(int Source, int Target, double Probability);
