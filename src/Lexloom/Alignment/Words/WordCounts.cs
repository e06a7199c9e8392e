using Lexloom.Statistics;

namespace Lexloom.Alignment.Words;

/// <summary>What one round found in a text: how often each two words are linked, and how often each occurs.</summary>
/// <param name="Links">A row for each source word and a column for each target word.</param>
internal sealed record WordCounts(SparseMatrix Links, int[] SourceFrequencies, int[] TargetFrequencies);
