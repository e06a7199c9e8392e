using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Statistics;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Lists the target spans that may translate one use of a term. An instance is for one thread.</summary>
/// <remarks>Links alone often clip a phrase, so a span may reach over to words that nothing else explains.</remarks>
internal sealed class SpanFinder
{
    // A span holds a word that is linked to the term at least this surely.
    private const float LeastAnchor = 0.06f;

    // Its ends are such words, or are at least this free, and near to one or usually beside the term.
    private const float LeastFreedom = 0.3f;
    private const int Reach = SpanMeasures.Reach;

    private const float LeastPresenceOfPart = 0.6f;

    private static readonly int Size = LinearModel<SpanSignal>.Size;

    private readonly TaggedCorpus source;
    private readonly TaggedCorpus target;
    private readonly TargetIndex index;
    private readonly Company company;
    private readonly UseLinks links;
    private readonly SpanMeasures measures;
    private readonly List<Phrase> spans = [];
    private float[] signals = [];

    public SpanFinder(AlignedMemory memory, TargetIndex index, Company company)
    {
        (source, target, this.index, this.company) = (memory.Source, memory.Target, index, company);
        links = new(memory);
        measures = new(memory, index, company, links);
    }

    private Phrase Term => links.Use.Source;

    /// <summary>The spans of a use. They and their signals last until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Phrase> Find(Use use)
    {
        links.Read(use);
        spans.Clear();
        var (low, high) = ClassifyNearAnchors();
        var endsInContent = Edges.IsWord(source, Term.Segment, Term.End - 1) && !source.FunctionWords[Term.End - 1];
        for (var first = Math.Max(low - 2 * Reach, 0); first <= high; first++)
        {
            var end = links[first].MayEnd ? Math.Min(first + 2 * Term.Length + Reach, links.Length) : first;
            var isAnchored = false;
            for (var last = first; last < end && links[last].MayJoin; last++)
            {
                isAnchored |= links[last].Linked >= LeastAnchor;
                if (isAnchored && links[last].MayEnd && (links[last].IsContent || first == last || !endsInContent))
                {
                    Add(new(use.Pair, links.Offset + first, last + 1 - first));
                }
            }
        }

        return spans;
    }

    public ReadOnlySpan<float> Signals(int span) => signals.AsSpan(span * Size, Size);

    /// <inheritdoc cref="SpanMeasures.Purity"/>
    public float Purity(int span) => measures.Purity(spans[span], Signals(span));

    private void Add(Phrase span)
    {
        if (signals.Length < (spans.Count + 1) * Size)
        {
            Array.Resize(ref signals, 2 * (spans.Count + 1) * Size);
        }

        measures.Measure(span, signals.AsSpan(spans.Count * Size, Size));
        spans.Add(span);
    }

    /// <returns>The first and the last word that can anchor a span.</returns>
    private (int Low, int High) ClassifyNearAnchors()
    {
        var (low, high) = (links.Length, -1);
        foreach (var link in links.Own)
        {
            if (links[link.Target].Linked >= LeastAnchor)
            {
                (low, high) = (Math.Min(low, link.Target), Math.Max(high, link.Target));
            }
        }

        for (var j = Math.Max(low - 2 * Reach, 0); j < Math.Min(high + 2 * Reach + 1, links.Length); j++)
        {
            ref var word = ref links[j];
            var position = links.Offset + j;
            var kind = target.Corpus.Tokens[position].Kind;
            var isText = kind is TokenKind.Word or TokenKind.Number;
            var isNear = (j >= low - Reach && j <= high + Reach) || company.Presence(index.WordAt[position]) > 0.5;
            word.IsContent = isText && (!target.FunctionWords[position] || IsLetterOfTerm(position)
                || IsPartOfWord(position) || index.Words.Classes[position] == WordClass.Negation);
            word.MayJoin = isText || (word.Linked >= LeastAnchor && kind != TokenKind.Placeholder) || IsJoiner(j);
            word.MayEnd = isNear && word.MayJoin && MayEnd(j, kind);
        }

        return (low, high);
    }

    private bool MayEnd(int j, TokenKind kind)
    {
        if (links[j].Linked >= LeastAnchor)
        {
            return kind == TokenKind.Punctuation
                ? source.Corpus.Tokens[Term.Start].Kind == kind || source.Corpus.Tokens[Term.End - 1].Kind == kind
                : index.Words.Classes[links.Offset + j] != WordClass.Determiner;
        }

        return links[j].IsContent
            ? links[j].Free >= LeastFreedom
            : links.IntroducesModifier(j) || (j + 1 < links.Length && index.Tie(links.Offset + j + 1) > 0.5);
    }

    // The A of "vitamine A" is no verb, and the y of "axe y" no pronoun.
    private bool IsLetterOfTerm(int position)
    {
        return target.Folded.WordAt(position) is [var letter] && (Is(Term.Start, letter) || Is(Term.End - 1, letter));

        bool Is(int own, char letter) =>
            source.Folded.WordAt(own) is ([_] or [_, '-', ..]) and var word && word[0] == letter;
    }

    // The word list lacks 运行时, and its last character is a function word too. But that would not always be
    // where the term is.
    private bool IsPartOfWord(int position) => target.Folded.WordAt(position) is [var character]
        && Scripts.Of(character) == Script.Han && company.Presence(index.WordAt[position]) > LeastPresenceOfPart;

    // A hyphen or a slash with no space before it.
    private bool IsJoiner(int j) => j > 0 && j + 1 < links.Length
        && target.Folded.WordAt(links.Offset + j) is "-" or "/" or "'" or "・"
        && !target.Corpus.HasSpaceBefore(links.Use.Pair, links.Offset + j);
}
