using Lexloom.Corpora;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Bitexts;

/// <summary>Keeps the pair of every line, even an empty one, so that line n of a result is about line n.</summary>
/// <param name="pairs">What <see cref="ParallelLines"/> reads from the files.</param>
internal sealed class EveryLineReader(IReadOnlyList<InputFile> files, IEnumerable<SegmentPair> pairs,
    string sourceLanguage, string targetLanguage) : IPairSource
{
    private int count;
    private int empty;

    public PairStream Stream(Job job) => new(sourceLanguage, [targetLanguage], pairs.Select(pair =>
    {
        if (count++ % 1024 == 0)
        {
            job.Report("Reading", files.Average(file => file.Progress));
        }

        empty += string.IsNullOrWhiteSpace(pair.Source) || string.IsNullOrWhiteSpace(pair.Target) ? 1 : 0;
        return new PairIn(pair, Language: 0);
    }));

    public IEnumerable<string> Summary() =>
    [
        $"Read {Wording.Count(count, "pair")} from {Wording.List(files.Select(file => file.Name))}"
        + (empty > 0 ? $", {empty:N0} of them with an empty side." : "."),
    ];
}
