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

    // The weights of the clues, where that of the next word is 1.
    private const float Fair = 0.7f;
    private const float Weak = 0.5f;

    private static readonly float[] WeightAtDistance =
        [.. Enumerable.Range(0, Reach + 1).Select(distance => 0.25f + (0.8f / MathF.Pow(Math.Max(distance, 1), 0.7f)))];

    private readonly ulong[] lemmaKeys = [.. corpus.Lemmas.Vocabulary.Words.Select(word => TermKey.Of(word).Hash)];

    private enum Kind
    {
        Word, Before, After, SecondBefore, SecondAfter, ContentBefore, ContentAfter, PairBefore, PairAfter, Around,
        TagBefore, TagAfter, Form, Tag, Letters,
    }

    public TaggedCorpus Corpus => corpus;

    /// <summary>How often each lemma occurs.</summary>
    public int[] Frequencies => field ??= corpus.Lemmas.Frequencies();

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

    /// <summary>The key of the clue that the word at a position is somewhere in the context.</summary>
    public ulong KeyAt(int position) => Key(Kind.Word, lemmaKeys[corpus.Lemmas.Ids[position]]);

    /// <summary>What the sentence is about: its words, of which the nearer weigh more.</summary>
    public List<Clue> Topic(Phrase phrase) => Words(phrase).ConvertAll(position =>
        new Clue(KeyAt(position), WeightAtDistance[Distance(phrase, position)], position));

    /// <summary>The topic, the neighbours in their places, and the form of the phrase itself.</summary>
    /// <param name="phrase">Empty if the sentence lacks the term, which leaves only the topic.</param>
    public List<Clue> Clues(Phrase phrase)
    {
        var clues = Topic(phrase);
        if (phrase.Length == 0)
        {
            return clues;
        }

        var (before, after, text) = (phrase.Start - 1, phrase.End, corpus.Corpus.TextOf(phrase));
        var nearest = clues.ConvertAll(clue => clue.Position).DistinctBy(position => position < phrase.Start);
        return
        [
            .. clues,
            .. nearest.Select(word => Placed(word < phrase.Start ? Kind.ContentBefore : Kind.ContentAfter, word, Weak)),
            Placed(Kind.Before, before, 1),
            Placed(Kind.After, after, 1),
            Placed(Kind.SecondBefore, before - 1, Weak),
            Placed(Kind.SecondAfter, after + 1, Weak),
            new(Key(Kind.PairBefore, Lemma(before - 1), Lemma(before)), Weak, WordAt(before - 1)),
            new(Key(Kind.PairAfter, Lemma(after), Lemma(after + 1)), Weak, WordAt(after + 1)),
            new(Key(Kind.Around, Lemma(before), Lemma(after)), Weak, -1),
            new(Key(Kind.TagBefore, Tag(before)), Weak, -1),
            new(Key(Kind.TagAfter, Tag(after)), Weak, -1),
            new(Key(Kind.Form, TermKey.Of(text).Hash), Fair, -1),
            new(Key(Kind.Letters, TermKey.Of(Folding.Case(text)).Hash), Fair, -1),
            new(Key(Kind.Tag, Tag(phrase.End - 1)), Fair, -1),
        ];

        Clue Placed(Kind kind, int position, float weight) => new(Key(kind, Lemma(position)),
            weight * (IsInside(position) && IsContent(position) ? 1 : Fair), WordAt(position));

        bool IsInside(int position) =>
            position >= corpus.Lemmas.Start(phrase.Segment) && position < corpus.Lemmas.Start(phrase.Segment + 1);

        int WordAt(int position) =>
            IsInside(position) && corpus.Corpus.Tokens[position].Kind == TokenKind.Word ? position : -1;

        ulong Lemma(int position) => IsInside(position) ? lemmaKeys[corpus.Lemmas.Ids[position]] : 0;

        ulong Tag(int position) => IsInside(position) ? (ulong)corpus.Tags[position] + 1 : 0;
    }

    public bool IsContent(int position) => corpus.Corpus.Tokens[position].Kind == TokenKind.Word
        && !corpus.FunctionWords[position]
        && corpus.Tags[position] is not (PartOfSpeech.Adverb or PartOfSpeech.Numeral);

    private static int Distance(Phrase phrase, int position) =>
        position < phrase.Start ? phrase.Start - position : position + 1 - phrase.End;

    private static ulong Key(Kind kind, ulong first, ulong second = 0) =>
        TermKey.Mix((ulong)kind << 32, [(int)first, (int)(first >> 32), (int)second, (int)(second >> 32)]);
}
