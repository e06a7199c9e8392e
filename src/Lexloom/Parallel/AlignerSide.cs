using Lexloom.Corpora;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel;

/// <summary>
/// One side of a memory as the word aligner is given it, with the way back from its words to the tokens.
/// </summary>
/// <remarks>
/// A compound is given as its parts, so that each can be linked to its own word of the other language.
/// </remarks>
internal sealed class AlignerSide
{
    private readonly Vocabulary words = new();
    private readonly List<int> ids = [];
    private readonly List<int> starts = [0];
    private readonly List<(int Token, int Parts)>? origins;
    private readonly CompoundSplitter splitter;

    /// <param name="segments">Those of the corpus that are wanted, in this order.</param>
    /// <param name="guide">Further segments, which come after them.</param>
    public AlignerSide(TaggedCorpus corpus, IEnumerable<int> segments, EncodedCorpus guide)
    {
        splitter = new(corpus);
        origins = splitter.IsNeeded ? [] : null;
        Append(corpus.Folded, segments);
        Append(guide, Enumerable.Range(0, guide.SegmentCount));
        Words = new(words, [.. ids], [.. starts]);
    }

    public EncodedCorpus Words { get; }

    public bool IsSplit => origins is not null;

    /// <summary>
    /// The token that a word came from, and how many words that token gave. Both are counted within the segment.
    /// </summary>
    public (int Token, int Parts) OriginOf(int segment, int word) => origins?[starts[segment] + word] ?? (word, 1);

    private void Append(EncodedCorpus part, IEnumerable<int> segments)
    {
        int[][] partsOfWord = [.. part.Vocabulary.Words.Select(word => Array.ConvertAll(
            IsSplit ? splitter.Split(word) : [word], piece => words.Add(Folding.CaseAndAccents(piece))))];
        ids.EnsureCapacity(ids.Count + part.Ids.Length);
        foreach (var segment in segments)
        {
            var tokens = part[segment];
            for (var token = 0; token < tokens.Length; token++)
            {
                foreach (var id in partsOfWord[tokens[token]])
                {
                    ids.Add(id);
                    origins?.Add((token, partsOfWord[tokens[token]].Length));
                }
            }

            starts.Add(ids.Count);
        }
    }
}
