using Lexloom.Corpora;
using Lexloom.Senses;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Choosing;

/// <summary>What the chooser sees of a sentence. Saved choosers hold these keys, so they must not change.</summary>
internal static class Clues
{
    // The weights of the clues, where that of the next word is 1.
    private const float Fair = 0.7f;
    private const float Weak = 0.5f;

    private enum Kind
    {
        Word, Pair, Before, After, SecondBefore, SecondAfter, ContentBefore, ContentAfter, PairBefore, PairAfter,
        Around, TagBefore, TagAfter, Form, Letters, Tag,
    }

    /// <summary>The topic, the neighbours in their places, and the form of the term itself.</summary>
    /// <param name="term">Empty if the sentence lacks the term, which leaves only the topic.</param>
    public static List<Clue> Around(Contexts contexts, Phrase term)
    {
        var (topic, corpus) = (contexts.Topic(term), contexts.Corpus);
        if (term.Length == 0)
        {
            return topic;
        }

        var (before, after, text) = (term.Start - 1, term.End, corpus.Corpus.TextOf(term));
        var nearest = topic.Select(clue => clue.Position).DistinctBy(position => position < term.Start);
        return
        [
            .. topic,
            .. nearest.Select(word => Placed(word < term.Start ? Kind.ContentBefore : Kind.ContentAfter, word, Weak)),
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
            new(Key(Kind.Tag, Tag(term.End - 1)), Fair, -1),
        ];

        Clue Placed(Kind kind, int position, float weight) => new(Key(kind, Lemma(position)),
            weight * (IsInside(position) && contexts.IsContent(position) ? 1 : Fair), WordAt(position));

        bool IsInside(int position) =>
            position >= corpus.Lemmas.Start(term.Segment) && position < corpus.Lemmas.Start(term.Segment + 1);

        int WordAt(int position) => IsInside(position) && contexts.IsWord(position) ? position : -1;

        ulong Lemma(int position) => IsInside(position) ? contexts.KeyAt(position) : 0;

        ulong Tag(int position) => IsInside(position) ? (ulong)corpus.Tags[position] + 1 : 0;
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
}
