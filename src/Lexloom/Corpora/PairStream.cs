namespace Lexloom.Corpora;

/// <summary>A pair of a text that may have several target languages.</summary>
/// <param name="Language">The place of its own among them.</param>
internal readonly record struct PairIn(SegmentPair Pair, int Language);

/// <summary>Pairs that are read once, in order, and that need not fit in memory.</summary>
internal sealed class PairStream(string sourceLanguage, IReadOnlyList<string> targetLanguages,
    IEnumerable<PairIn> pairs) : IDisposable
{
    private readonly IEnumerator<PairIn> unread = pairs.GetEnumerator();
    private readonly Queue<PairIn> readAhead = new();

    public string SourceLanguage => sourceLanguage;

    public IReadOnlyList<string> TargetLanguages => targetLanguages;

    public static PairStream Of(IReadOnlyList<Bitext> bitexts) => new(bitexts[0].SourceLanguage,
        [.. bitexts.Select(bitext => bitext.TargetLanguage)],
        bitexts.SelectMany((bitext, language) => bitext.Pairs.Select(pair => new PairIn(pair, language))));

    /// <summary>A bitext for each target language that has pairs, or an empty one if none has.</summary>
    public static List<Bitext> Bitexts(IEnumerable<PairIn> pairs, string source, IReadOnlyList<string> targets)
    {
        List<SegmentPair>[] own = [.. targets.Select(_ => new List<SegmentPair>())];
        foreach (var (pair, language) in pairs)
        {
            own[language].Add(pair);
        }

        List<Bitext> all = [.. targets.Select((target, language) => new Bitext(own[language], source, target))];
        return all.FindAll(bitext => bitext.Pairs.Count > 0) is [_, ..] some ? some : all[..1];
    }

    /// <summary>The whole text if it has no more than this bulk; otherwise null, and no pair is used up.</summary>
    public List<Bitext>? TryHold(long capacity)
    {
        for (var bulk = 0L; unread.MoveNext();)
        {
            readAhead.Enqueue(unread.Current);
            if ((bulk += Bulk.Of(unread.Current.Pair)) > capacity)
            {
                return null;
            }
        }

        return Hold();
    }

    /// <summary>The whole text, however large.</summary>
    public List<Bitext> Hold() => Bitexts(Read(), sourceLanguage, targetLanguages);

    public IEnumerable<PairIn> Read()
    {
        while (readAhead.TryDequeue(out var pair))
        {
            yield return pair;
        }

        while (unread.MoveNext())
        {
            yield return unread.Current;
        }
    }

    public void Dispose() => unread.Dispose();
}
