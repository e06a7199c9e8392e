using Lexloom.Corpora;
using Lexloom.Formats.Bitexts;

namespace Lexloom.Cli;

/// <summary>The pairs that a command was given, and the account of them that closes its run.</summary>
/// <param name="Bitexts">One for each target language, and at least one.</param>
internal sealed record Reading(IReadOnlyList<Bitext> Bitexts, IReadOnlyList<string> Summary)
{
    public static Reading Of(PairReader reader, Invocation invocation) =>
        new(invocation.Track(reader.ReadAll), [.. reader.Summary()]);

    /// <summary>The bitext, for a command that takes one target language.</summary>
    public Bitext Only() => Bitexts is [var only] ? only
        : throw SeveralTargets(Bitexts.Select(bitext => bitext.TargetLanguage));

    public static UsageException SeveralTargets(IEnumerable<string> languages) =>
        new($"The input has several target languages: {string.Join(", ", languages)}. Choose one with --target.");

    /// <summary>Says what was read and skipped. Call it last, so that a long result does not scroll it away.</summary>
    public void Summarize(Invocation invocation) => invocation.Note(Summary);
}
