using Lexloom.Corpora;

namespace Lexloom.Parallel.Large;

/// <summary>Cuts the long pairs of a large text into sentences as it is read, a stretch at a time.</summary>
internal sealed class ParagraphCutter(PairStream text, Job job)
{
    private const int CharactersInStretch = 2 << 20;

    /// <summary>How many pairs of each target language have been cut so far.</summary>
    public int[] Counts { get; } = new int[text.TargetLanguages.Count];

    public PairStream Open() => new(text.SourceLanguage, text.TargetLanguages, Stretches().SelectMany(Cut));

    private IEnumerable<List<PairIn>> Stretches()
    {
        var (stretch, length) = (new List<PairIn>(), 0L);
        foreach (var pair in text.Read())
        {
            stretch.Add(pair);
            if ((length += LongPairs.Length(pair.Pair)) >= CharactersInStretch)
            {
                yield return stretch;
                (stretch, length) = ([], 0);
            }
        }

        yield return stretch;
    }

    private IEnumerable<PairIn> Cut(List<PairIn> stretch) => stretch.GroupBy(one => one.Language, one => one.Pair)
        .SelectMany(own => Cut([.. own], own.Key), (own, pair) => new PairIn(pair, own.Key));

    private IReadOnlyList<SegmentPair> Cut(List<SegmentPair> pairs, int language)
    {
        var count = LongPairs.Paragraphs.Count(pairs);
        Counts[language] += count;
        return count == 0 ? pairs : LongPairs.Paragraphs.Cut(
            new Bitext(pairs, text.SourceLanguage, text.TargetLanguages[language]).WithLanguages(),
            new(job.Threads, null, job.CancellationToken));
    }
}
