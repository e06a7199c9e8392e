using Lexloom.Corpora;

namespace Lexloom.Alignment.Words;

/// <summary>The words of a bitext as they are written, and the links between them.</summary>
internal sealed record AlignedText(EncodedCorpus Source, EncodedCorpus Target, CorpusLinks Links)
{
    public int PairCount => Source.SegmentCount;

    public IEnumerable<WordAlignment> Pairs => Enumerable.Range(0, PairCount).Select(pair => this[pair]);

    public WordAlignment this[int pair] => new(WordsOf(Source, pair), WordsOf(Target, pair),
        [.. Links[pair].ToArray().Select(link => new WordLink(link.Source, link.Target, link.Probability))],
        Links.Scores[pair]);

    private static string[] WordsOf(EncodedCorpus side, int pair) =>
        Array.ConvertAll(side[pair].ToArray(), word => side.Vocabulary[word]);
}
