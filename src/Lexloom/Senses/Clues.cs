using Lexloom.Corpora;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Senses;

/// <summary>One fact about the surroundings of a term.</summary>
/// <param name="Key">The same in every corpus, so that what one teaches can be applied to another.</param>
/// <param name="Position">The word that it is about; −1 if it is about grammar alone.</param>
internal readonly record struct Clue(ulong Key, float Weight, int Position);

/// <summary>Turns a sentence into clues. Saved choosers hold their keys, which must therefore not change.</summary>
/// <param name="term">Empty if the sentence lacks the term, which leaves only the topic.</param>
internal sealed class Clues(Contexts contexts, Phrase term)
{
    // The weights of the clues, where that of the next word is 1.
    private const float Fair = 0.7f;
    private const float Weak = 0.5f;

    private static readonly float[] WeightAtDistance = [.. Enumerable.Range(0, Contexts.Reach + 1)
        .Select(distance => 0.25f + (0.8f / MathF.Pow(Math.Max(distance, 1), 0.7f)))];

    private enum Kind
    {
        Word, Pair, Before, After, SecondBefore, SecondAfter, ContentBefore, ContentAfter, PairBefore, PairAfter,
        Around, TagBefore, TagAfter, Form, Letters, Tag,
    }

    /// <summary>The topic, in which nearer words weigh more, and the neighbours in their places.</summary>
    public List<Clue> Words()
    {
        var topic = contexts.Words(term).ConvertAll(position =>
            new Clue(contexts.KeyAt(position), WeightAtDistance[Distance(position)], position));
        return term.Length == 0 ? topic :
        [
            .. topic,
            Placed(Kind.Before, term.Start - 1, 1),
            Placed(Kind.After, term.End, 1),
            Placed(Kind.SecondBefore, term.Start - 2, Weak),
            Placed(Kind.SecondAfter, term.End + 1, Weak),
        ];
    }

    /// <summary>The words, the constructions that the term stands in, and its own form.</summary>
    public List<Clue> WordsAndGrammar()
    {
        if (term.Length == 0)
        {
            return Words();
        }

        var (before, after, text) = (term.Start - 1, term.End, contexts.Corpus.Corpus.TextOf(term));
        var nearest = contexts.Words(term).DistinctBy(position => position < term.Start);
        return
        [
            .. Words(),
            .. nearest.Select(word => Placed(word < term.Start ? Kind.ContentBefore : Kind.ContentAfter, word, Weak)),
            new(Key(Kind.PairBefore, Lemma(before - 1), Lemma(before)), Weak, WordAt(before - 1)),
            new(Key(Kind.PairAfter, Lemma(after), Lemma(after + 1)), Weak, WordAt(after + 1)),
            new(Key(Kind.Around, Lemma(before), Lemma(after)), Weak, -1),
            new(Key(Kind.TagBefore, Tag(before)), Weak, -1),
            new(Key(Kind.TagAfter, Tag(after)), Weak, -1),
            new(Key(Kind.Form, TermKey.Of(text).Hash), Fair, -1),
            new(Key(Kind.Letters, TermKey.Of(Folding.Case(text)).Hash), Fair, -1),
            new(Key(Kind.Tag, Tag(term.End - 1)), Fair, -1),
        ];
    }

    /// <summary>Each token of a segment, and each two in a row.</summary>
    public static IEnumerable<Clue> Wording(Contexts contexts, int segment)
    {
        var (start, end) = (contexts.Corpus.Lemmas.Start(segment), contexts.Corpus.Lemmas.Start(segment + 1));
        for (var position = start; position < end; position++)
        {
            yield return new(Key(Kind.Word, contexts.KeyAt(position)), 1, ContentAt(position));
            if (position > start)
            {
                yield return new(Key(Kind.Pair, contexts.KeyAt(position - 1), contexts.KeyAt(position)), 1,
                    Math.Max(ContentAt(position - 1), ContentAt(position)));
            }
        }

        int ContentAt(int position) => contexts.IsContent(position) ? position : -1;
    }

    private static ulong Key(Kind kind, ulong first, ulong second = 0) =>
        TermKey.Mix((ulong)kind << 32, [(int)first, (int)(first >> 32), (int)second, (int)(second >> 32)]);

    private int Distance(int position) => position < term.Start ? term.Start - position : position + 1 - term.End;

    private Clue Placed(Kind kind, int position, float weight) => new(Key(kind, Lemma(position)),
        weight * (IsInside(position) && contexts.IsContent(position) ? 1 : Fair), WordAt(position));

    private bool IsInside(int position) => position >= contexts.Corpus.Lemmas.Start(term.Segment)
        && position < contexts.Corpus.Lemmas.Start(term.Segment + 1);

    private int WordAt(int position) => IsInside(position) && contexts.IsWord(position) ? position : -1;

    private ulong Lemma(int position) => IsInside(position) ? contexts.KeyAt(position) : 0;

    private ulong Tag(int position) => IsInside(position) ? (ulong)contexts.Corpus.Tags[position] + 1 : 0;
}
