using Lexloom.Corpora;
using Lexloom.Glossaries;

namespace Lexloom.Parallel;

/// <summary>A glossary, and the account of the pairs that it came from.</summary>
/// <param name="Memories">One for each target language.</param>
internal sealed record Extraction(Glossary Glossary, IReadOnlyList<MemoryAccount> Memories);

/// <summary>What became of the pairs of one bitext.</summary>
/// <param name="Bitext">With the languages that were detected.</param>
/// <param name="Score">How surely the two sides of a pair translate each other on average, from 0 to 1.</param>
internal sealed record MemoryAccount(Bitext Bitext, int Repeated, int Untranslated, int Misaligned, double Score)
{
    public int Used => Bitext.Pairs.Count - Repeated - Untranslated - Misaligned;
}
