using Lexloom.Corpora;

namespace Lexloom.Alignment.Sentences;

/// <summary>The sentences of one language, all documents end to end, as the models see them.</summary>
internal sealed class Side
{
    private readonly long[] lengthBefore;

    public Side(IReadOnlyList<Sentence> sentences)
    {
        Sentences = sentences;
        Words = Corpus.Tokenize([.. sentences.Select(sentence => WordKey.Spaced(sentence.Text))],
            Bitext.UnknownLanguage)
            .Forms.Map(WordKey.Of);
        Frequencies = Words.Frequencies();
        lengthBefore = new long[sentences.Count + 1];
        for (var i = 0; i < sentences.Count; i++)
        {
            // Spaces do not count, so that tokenised text is as long as the text it came from.
            var text = sentences[i].Text.AsSpan();
            lengthBefore[i + 1] = lengthBefore[i] + text.Length - text.Count(' ') + 1;
        }
    }

    public IReadOnlyList<Sentence> Sentences { get; }

    public int Count => Sentences.Count;

    /// <summary>The <see cref="WordKey"/> of each token.</summary>
    public EncodedCorpus Words { get; }

    public int[] Frequencies { get; }

    /// <summary>The characters in a run of sentences; never 0 unless the run is empty.</summary>
    public long Length(int start, int count) => lengthBefore[start + count] - lengthBefore[start];

    public ReadOnlySpan<int> WordsOf(int start, int count) => Words.Ids[Words.Start(start)..Words.Start(start + count)];
}
