using Lexloom.Corpora;
using Lexloom.Glossaries;

namespace Lexloom.Parallel;

/// <summary>A glossary, and the account of the pairs that it came from.</summary>
/// <param name="Memories">One for each target language.</param>
/// <param name="Text">Every pair, under the languages that were detected.</param>
internal sealed record Extraction(Glossary Glossary, IReadOnlyList<MemoryAccount> Memories, IEnumerable<Bitext> Text)
{
    /// <summary>Whether frequent terms were ranked on a sample of their uses, so that counts are estimates.</summary>
    public bool IsSampled { get; init; }
}

/// <summary>What became of the pairs of one target language.</summary>
/// <param name="IsDetected">Whether a language was told from the text.</param>
internal sealed record MemoryAccount(string SourceLanguage, string TargetLanguage, bool IsDetected)
{
    public int Used { get; init; }

    /// <summary>The pairs that were documents or long paragraphs. The other counts are of their sentences.</summary>
    public int Long { get; init; }

    /// <summary>The pairs that are still that long, since they have no sentences to be cut into.</summary>
    public int Overlong { get; init; }

    public int Repeated { get; init; }

    public int Untranslated { get; init; }

    public int Misaligned { get; init; }

    /// <summary>How surely the two sides of a pair translate each other on average, from 0 to 1.</summary>
    public double Score { get; init; }
}
