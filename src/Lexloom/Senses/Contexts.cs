using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Senses;

/// <summary>Describes what stands around a phrase of a corpus. May be used from several threads.</summary>
internal sealed class Contexts(TaggedCorpus corpus)
{
    /// <summary>How many tokens from a term its context ends, since a segment may be a whole paragraph.</summary>
    public const int Reach = 40;

    // A memory is cut into passages of this many segments, or of fewer if it would then have too few.
    private const int LongestPassage = 25;
    private const int FewestPassages = 300;

    private readonly ulong[] lemmaKeys = [.. corpus.Lemmas.Vocabulary.Words.Select(word => TermKey.Of(word).Hash)];

    public TaggedCorpus Corpus => corpus;

    /// <summary>How often each lemma occurs.</summary>
    public int[] Frequencies => field ??= corpus.Lemmas.Frequencies();

    /// <summary>A passage is a run of segments, which most likely have one subject and one translator.</summary>
    public int PassageOf(int segment) =>
        segment / Math.Clamp(corpus.Lemmas.SegmentCount / FewestPassages, 1, LongestPassage);

    /// <summary>The positions of the nouns, adjectives and verbs around a phrase: the nearest of each lemma.</summary>
    public List<int> Words(Phrase phrase)
    {
        var (first, end) = (corpus.Lemmas.Start(phrase.Segment), corpus.Lemmas.Start(phrase.Segment + 1));
        var (positions, lemmas) = (new List<int>(), new List<int>());
        lemmas.AddRange(corpus.Lemmas.Ids[phrase.Start..phrase.End]);
        for (var distance = 1; distance <= Math.Min(Reach, end - first); distance++)
        {
            Add(phrase.Start - distance);
            Add(phrase.End - 1 + distance);
        }

        return positions;

        void Add(int position)
        {
            if (position >= first && position < end && IsContent(position)
                && !lemmas.Contains(corpus.Lemmas.Ids[position]))
            {
                positions.Add(position);
                lemmas.Add(corpus.Lemmas.Ids[position]);
            }
        }
    }

    /// <summary>A hash of the lemma at a position.</summary>
    public ulong KeyAt(int position) => lemmaKeys[corpus.Lemmas.Ids[position]];

    public bool IsWord(int position) => corpus.Corpus.Tokens[position].Kind == TokenKind.Word;

    public bool IsContent(int position) => IsWord(position) && !corpus.FunctionWords[position]
        && corpus.Tags[position] is not (PartOfSpeech.Adverb or PartOfSpeech.Numeral);
}
