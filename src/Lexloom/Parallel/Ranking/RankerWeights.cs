using Lexloom.Statistics;

namespace Lexloom.Parallel.Ranking;

/// <summary>All that the ranker has learned.</summary>
internal sealed record RankerWeights(
    LinearModel<SpanSignal> Spans, LinearModel<CandidateSignal> Candidates, LinearModel<ConfidenceSignal> Confidence)
{
    /// <summary>The weights in weights.txt, which the benchmarks' <c>weights</c> suite fits.</summary>
    public static RankerWeights Shipped { get; } = Read();

    /// <summary>
    /// Takes the linked words as they are, and ranks them by how often they are linked. A confidence is a share.
    /// </summary>
    public static RankerWeights Counting { get; } = Parse(
    [
        "SpanSignal LeftOut -10", "SpanSignal FunctionLeftOut -10", "SpanSignal Unlinked -10", "SpanSignal Foreign -10",
        "CandidateSignal Alignment 1", "ConfidenceSignal Lead 1", "ConfidenceSignal Margin 1",
    ]);

    public IEnumerable<string> Lines() => [.. Spans.Lines(), .. Candidates.Lines(), .. Confidence.Lines()];

    private static RankerWeights Read()
    {
        using var reader = new StreamReader(
            typeof(RankerWeights).Assembly.GetManifestResourceStream(typeof(RankerWeights), "weights.txt")!);
        return Parse(reader.ReadToEnd().Split('\n'));
    }

    private static RankerWeights Parse(string[] lines) => new(
        LinearModel<SpanSignal>.Parse(lines), LinearModel<CandidateSignal>.Parse(lines),
        LinearModel<ConfidenceSignal>.Parse(lines));
}
