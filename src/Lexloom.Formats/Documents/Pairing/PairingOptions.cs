namespace Lexloom.Formats.Documents.Pairing;

/// <summary>How to read, pair and align documents.</summary>
internal sealed record PairingOptions(ReadOptions Reading)
{
    /// <summary>Whether the files are plain text with one sentence on each line.</summary>
    public bool IsSplit { get; init; }

    /// <summary>Whether to keep two documents that were named together even if they seem unrelated.</summary>
    public bool KeepsUnrelated { get; init; }

    /// <summary>Gives word pairs for a source and a target language, once those are known.</summary>
    public Func<string, string, IReadOnlyList<(string Source, string Target)>> Dictionary { get; init; } = (_, _) => [];
}
