using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>What stands at the two ends of a phrase.</summary>
internal static class Edges
{
    /// <summary>Whether a position is inside a segment and holds a word.</summary>
    public static bool IsWord(TaggedCorpus corpus, int segment, int position) =>
        position >= corpus.Folded.Start(segment)
        && position < corpus.Folded.Start(segment + 1) && corpus.Corpus.Tokens[position].Kind == TokenKind.Word;

    /// <summary>Whether a position holds a noun or an adjective, or any content word where there are no tags.</summary>
    public static bool IsNominal(TaggedCorpus corpus, int segment, int position) => IsWord(corpus, segment, position)
        && !corpus.FunctionWords[position]
        && Class(corpus.Tags[position]) is PartOfSpeech.Noun or PartOfSpeech.Adjective;

    /// <summary>Whether it is no part of a longer noun phrase, other than one that an adjective makes.</summary>
    public static bool IsWhole(TaggedCorpus corpus, Phrase phrase)
    {
        return !IsNoun(phrase.Start - 1) && !IsNoun(phrase.End);

        bool IsNoun(int position) =>
            IsNominal(corpus, phrase.Segment, position) && corpus.Tags[position] != PartOfSpeech.Adjective;
    }

    /// <summary>Whether it has punctuation or the end of its segment on both sides.</summary>
    public static bool StandsAlone(TaggedCorpus corpus, Phrase phrase) =>
        !IsWord(corpus, phrase.Segment, phrase.Start - 1) && !IsWord(corpus, phrase.Segment, phrase.End);

    /// <summary>Whether the rest of its segment is only punctuation.</summary>
    public static bool FillsSegment(TaggedCorpus corpus, Phrase phrase) =>
        Enumerable.Range(corpus.Folded.Start(phrase.Segment), corpus.Folded[phrase.Segment].Length).All(position =>
            (position >= phrase.Start && position < phrase.End)
            || corpus.Corpus.Tokens[position].Kind == TokenKind.Punctuation);

    public static bool HasCapital(TaggedCorpus corpus, Phrase phrase) =>
        corpus.Corpus.Forms.WordAt(phrase.Start) is [var first, ..] && char.IsUpper(first);

    /// <summary>Whether it starts with a capital that is not just that of its sentence.</summary>
    public static bool HasOwnCapital(TaggedCorpus corpus, Phrase phrase) =>
        HasCapital(corpus, phrase) && !corpus.OpensSentence(phrase.Segment, phrase.Start);

    /// <summary>The position of the head word, or of the first one in a phrase that fits no pattern.</summary>
    public static int Head(TermWords words, Phrase phrase) => phrase.Start + TermPatterns.HeadOf(words, phrase);

    /// <summary>The part of speech, with the ones that taggers confuse made one.</summary>
    public static PartOfSpeech Class(PartOfSpeech tag) =>
        tag is PartOfSpeech.ProperNoun or PartOfSpeech.Unknown or PartOfSpeech.Other ? PartOfSpeech.Noun : tag;
}
