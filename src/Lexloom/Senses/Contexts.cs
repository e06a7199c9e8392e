using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Senses;

/// <summary>One fact about the surroundings of a term.</summary>
/// <param name="Key">The same in every corpus, so that what one teaches can be applied to another.</param>
/// <param name="Position">The word that it is about; −1 if it is about grammar alone.</param>
internal readonly record struct Clue(ulong Key, float Weight, int Position);

/// <summary>Describes what stands around a phrase of a corpus. May be used from several threads.</summary>
internal sealed class Contexts(TaggedCorpus corpus)
{
    // A segment may be a whole paragraph.
    private const int Reach = 40;

    // A memory is cut into passages of this many segments, or of fewer if it would then have too few.
    private const int LongestPassage = 25;
    private const int FewestPassages = 300;

    private static readonly float[] WeightAtDistance =
        [.. Enumerable.Range(0, Reach + 1).Select(distance => 0.25f + (0.8f / MathF.Pow(Math.Max(distance, 1), 0.7f)))];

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

    /// <summary>What the sentence is about: its words, of which the nearer weigh more.</summary>
    public List<Clue> Topic(Phrase phrase) => Words(phrase).ConvertAll(position =>
        new Clue(KeyAt(position), WeightAtDistance[Distance(phrase, position)], position));

    public bool IsWord(int position) => corpus.Corpus.Tokens[position].Kind == TokenKind.Word;

    public bool IsContent(int position) => IsWord(position) && !corpus.FunctionWords[position]
        && corpus.Tags[position] is not (PartOfSpeech.Adverb or PartOfSpeech.Numeral);

    private static int Distance(Phrase phrase, int position) =>
        position < phrase.Start ? phrase.Start - position : position + 1 - phrase.End;
}
