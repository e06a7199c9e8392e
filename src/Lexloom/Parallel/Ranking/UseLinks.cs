using System.Runtime.CompilerServices;
using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Parallel.Ranking;

/// <summary>The links of a pair as one use of a term sees them. An instance is one thread's scratch space.</summary>
internal sealed class UseLinks(AlignedMemory memory)
{
    private readonly TaggedCorpus source = memory.Source;
    private readonly TermWords sourceWords = TermWords.Of(memory.Source);
    private TargetWord[] words = [];
    private bool isModifier;

    public Use Use { get; private set; }

    /// <summary>The position in the target corpus of the pair's first word.</summary>
    public int Offset { get; private set; }

    public int Length { get; private set; }

    /// <summary>The term's links, whose source words are given by their positions in the corpus.</summary>
    public List<SoftLink> Own { get; } = [];

    /// <summary>How much of a noun beside the term has no link. It is often hidden in the term's compound.</summary>
    public float LostNeighbour { get; private set; }

    /// <param name="word">Counted from the start of the target segment.</param>
    public ref TargetWord this[int word] => ref words[word];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Use use)
    {
        (Use, Offset, Length) = (use, memory.Target.Folded.Start(use.Pair), memory.Target.Folded[use.Pair].Length);
        words = words.Length < Length ? new TargetWord[2 * Length] : words;
        words.AsSpan(0, Length).Clear();
        Own.Clear();
        var (term, before, after) = (use.Source, 0f, 0f);
        foreach (var link in memory.Links[use.Pair])
        {
            ref var word = ref words[link.Target];
            var position = source.Folded.Start(term.Segment) + link.Source;
            if (position >= term.Start && position < term.End)
            {
                Own.Add(link with { Source = position });
                word.Mine += link.ByTarget;
                word.Sent += link.BySource;
            }
            else
            {
                word.Theirs += link.ByTarget;
                word.Claimed += source.FunctionWords[position] ? 0 : link.BySource;
                before += position == term.Start - 1 ? link.BySource : 0;
                after += position == term.End ? link.BySource : 0;
            }
        }

        LostNeighbour = Math.Max(
            Edges.IsNominal(source, term.Segment, term.Start - 1) ? 1 - before : 0,
            Edges.IsNominal(source, term.Segment, term.End) ? 1 - after : 0);
        isModifier = TermPatterns.Find(sourceWords, term) is not { } pattern
            || Edges.Class(source.Tags[term.Start + pattern.Head]) is not (PartOfSpeech.Noun or PartOfSpeech.Verb);
    }

    /// <summary>Whether the term is a modifier, and a word the preposition that makes one of a noun.</summary>
    /// <remarks>"Read-only" is "en lecture seule".</remarks>
    public bool IntroducesModifier(int word) => isModifier && word >= 0 && word + 1 < Length
        && memory.Target.Tags[Offset + word] == PartOfSpeech.Adposition
        && memory.Target.Tags[Offset + word + 1] is PartOfSpeech.Noun or PartOfSpeech.Adverb;
}

/// <summary>A word of the target segment, and what links it to the term and to the rest of the source.</summary>
internal struct TargetWord
{
    /// <summary>The chance that it takes a word of the term as its link.</summary>
    public float Mine;

    /// <summary>The chance that it takes another source word.</summary>
    public float Theirs;

    /// <summary>How many words of the term are expected to take it as their link.</summary>
    public float Sent;

    /// <summary>The same for the other content words of the source.</summary>
    public float Claimed;

    public bool IsContent;

    /// <summary>Whether it may stand inside a span.</summary>
    public bool MayJoin;

    /// <summary>Whether it may stand at either end of one.</summary>
    public bool MayEnd;

    public readonly float Linked => Math.Min(Math.Max(Mine, Sent), 1);

    /// <summary>How much of it the rest of the source does not account for.</summary>
    public readonly float Free => Math.Max(1 - (Theirs + Claimed) / 2, 0);
}
