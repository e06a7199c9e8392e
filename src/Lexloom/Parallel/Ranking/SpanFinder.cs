using System.Runtime.CompilerServices;
using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Statistics;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Lists the target spans that may translate one use of a term. An instance is one thread's scratch space.</summary>
/// <remarks>Links alone often clip a phrase, so a span may also reach over to words that nothing else accounts for.</remarks>
internal sealed class SpanFinder(AlignedMemory memory, TargetIndex index, Company company)
{
    // A span holds a word that is linked to the term at least this surely.
    private const float LeastAnchor = 0.06f;

    // Its ends are such words, or are at least this free, and near to one or usually beside the term.
    private const float LeastFreedom = 0.3f;
    private const int Reach = 3;

    // A noun with no link is this likely to be inside the span beside it.
    private const float Unaccounted = 0.8f;

    // Keeps a logarithm finite.
    private const float Floor = 0.05f;

    private static readonly int Size = LinearModel<SpanSignal>.Size;

    private readonly TaggedCorpus source = memory.Source;
    private readonly TaggedCorpus target = memory.Target;
    private readonly TermWords sourceWords = TermWords.Of(memory.Source);
    private readonly List<Phrase> spans = [];
    private readonly List<SoftLink> own = [];
    private Word[] words = [];
    private float[] signals = [];
    private Use use;
    private int offset;
    private int length;
    private bool isNounPhrase;

    // How much of the nouns beside the term has no link. They are often hidden in a compound that the term is linked to.
    private float lost;

    private bool EndsInContent => Edges.IsWord(source, use.Source.Segment, use.Source.End - 1) && !source.FunctionWords[use.Source.End - 1];

    /// <summary>The spans of a use. They and their signals last until the next call.</summary>
    public List<Phrase> Find(Use next)
    {
        (use, offset, length) = (next, target.Folded.Start(next.Pair), target.Folded[next.Pair].Length);
        isNounPhrase = TermPatterns.Find(sourceWords, use.Source) is { } pattern
            && Edges.Class(source.Tags[use.Source.Start + pattern.Head]) is PartOfSpeech.Noun or PartOfSpeech.Verb;
        spans.Clear();
        var (low, high) = ReadLinks();
        var longest = 2 * use.Source.Length + Reach;
        for (var first = Math.Max(low - 2 * Reach, 0); first <= high; first++)
        {
            var isAnchored = false;
            for (var last = first; words[first].MayEnd && last < Math.Min(first + longest, length) && words[last].MayJoin; last++)
            {
                isAnchored |= words[last].Linked >= LeastAnchor;
                if (isAnchored && words[last].MayEnd && (words[last].IsContent || first == last || !EndsInContent))
                {
                    Add(first, last);
                }
            }
        }

        return spans;
    }

    public ReadOnlySpan<float> Signals(int span) => signals.AsSpan(span * Size, Size);

    /// <summary>How surely a span translates all of the term, and no other word as a compound would.</summary>
    public float Purity(int span)
    {
        var claimed = Unaccounted * lost;
        foreach (var word in words.AsSpan(spans[span].Start - offset, spans[span].Length))
        {
            claimed = Math.Max(claimed, word.IsContent ? word.Claimed : 0);
        }

        var covered = Math.Min(MathF.Exp(Signals(span)[(int)SpanSignal.Covered] / use.Source.Length), 1);
        return Math.Max(1 - claimed, 0) * covered * memory.Trust(use.Pair);
    }

    /// <returns>The first and the last word that can anchor a span.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Low, int High) ReadLinks()
    {
        if (words.Length < length)
        {
            words = new Word[2 * length];
        }

        words.AsSpan(0, length).Clear();
        own.Clear();
        var (before, after) = (0f, 0f);
        var sourceOffset = source.Folded.Start(use.Source.Segment);
        foreach (var link in memory.Links[use.Pair])
        {
            ref var word = ref words[link.Target];
            var position = sourceOffset + link.Source;
            if (position >= use.Source.Start && position < use.Source.End)
            {
                own.Add(link with { Source = position });
                word.Mine += link.ByTarget;
                word.Sent += link.BySource;
            }
            else
            {
                word.Theirs += link.ByTarget;
                word.Claimed += source.FunctionWords[position] ? 0 : link.BySource;
                before += position == use.Source.Start - 1 ? link.BySource : 0;
                after += position == use.Source.End ? link.BySource : 0;
            }
        }

        lost = Math.Max(Edges.IsNominal(source, use.Source.Segment, use.Source.Start - 1) ? 1 - before : 0,
            Edges.IsNominal(source, use.Source.Segment, use.Source.End) ? 1 - after : 0);

        var (low, high) = (length, -1);
        foreach (var link in own)
        {
            (low, high) = words[link.Target].Linked >= LeastAnchor ? (Math.Min(low, link.Target), Math.Max(high, link.Target)) : (low, high);
        }

        for (var j = Math.Max(low - 2 * Reach, 0); j < Math.Min(high + 2 * Reach + 1, length); j++)
        {
            Classify(j, isNear: (j >= low - Reach && j <= high + Reach) || company.Presence(index.WordAt[offset + j]) > 0.5);
        }

        return (low, high);
    }

    private void Classify(int j, bool isNear)
    {
        ref var word = ref words[j];
        var kind = target.Corpus.Tokens[offset + j].Kind;
        var isText = kind is TokenKind.Word or TokenKind.Number;
        word.IsContent = isText && (!target.FunctionWords[offset + j] || index.Words.Classes[offset + j] == WordClass.Negation || IsLetterName(offset + j));
        word.MayJoin = isText || (word.Linked >= LeastAnchor && kind != TokenKind.Placeholder) || IsJoiner(offset + j);
        word.MayEnd = isNear && (word.Linked >= LeastAnchor
            ? word.MayJoin && (kind != TokenKind.Punctuation || !HasOnlyWords(use.Source)) && index.Words.Classes[offset + j] != WordClass.Determiner
            : word.IsContent ? word.Free >= LeastFreedom : j + 1 < length && (index.Tie(offset + j + 1) > 0.5 || IntroducesModifier(offset + j)));
    }

    // What is an adjective in one language is often a preposition and a noun in another: "en lecture seule".
    private bool IntroducesModifier(int position) => !isNounPhrase && position >= offset
        && target.Tags[position] == PartOfSpeech.Adposition && target.Tags[position + 1] is PartOfSpeech.Noun or PartOfSpeech.Adverb;

    // The A of "vitamine A" is no verb, and the y of "axe y" no pronoun.
    private bool IsLetterName(int position) => target.Folded.Vocabulary[target.Folded.Ids[position]] is [var letter]
        && (IsLetter(use.Source.Start, letter) || IsLetter(use.Source.End - 1, letter));

    private bool IsLetter(int position, char letter) =>
        source.Folded.Vocabulary[source.Folded.Ids[position]] is [var first, .. var rest] && first == letter && rest is [] or ['-', ..];

    // A hyphen or a slash with no space around it.
    private bool IsJoiner(int position) => position > offset && position + 1 < offset + length
        && target.Folded.Vocabulary[target.Folded.Ids[position]] is "-" or "/" or "'" or "・"
        && !target.Corpus.HasSpaceBefore(use.Pair, position);

    private bool HasOnlyWords(Phrase phrase) => source.Corpus.Tokens[phrase.Start].Kind != TokenKind.Punctuation
        && source.Corpus.Tokens[phrase.End - 1].Kind != TokenKind.Punctuation;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int first, int last)
    {
        var span = new Phrase(use.Pair, offset + first, last + 1 - first);
        if (signals.Length < (spans.Count + 1) * Size)
        {
            Array.Resize(ref signals, 2 * (spans.Count + 1) * Size);
        }

        var values = signals.AsSpan(spans.Count * Size, Size);
        values.Clear();
        spans.Add(span);
        var surplus = AddWordSignals(values, first, last) - AddLinkSignals(values, first, last);
        values[(int)SpanSignal.MoreWords] = Math.Max(surplus, 0);
        values[(int)SpanSignal.FewerWords] = Math.Max(-surplus, 0);
        values[(int)SpanSignal.WeakEdge] = MathF.Log(Floor + Math.Min(words[first].Linked, words[last].Linked));
        AddNeighbour(values, first, -1);
        AddNeighbour(values, last, 1);
        values[(int)SpanSignal.Pattern] = TermPatterns.Find(index.Words, span) is null ? 0 : 1;
        values[(int)SpanSignal.TornStart] = first > 0 && index.Words.Classes[span.Start - 1] == WordClass.Negation
            ? 3 * words[first - 1].Free * words[first - 1].Free
            : index.Tie(span.Start);
        values[(int)SpanSignal.PrepositionLeftOut] = IntroducesModifier(span.Start - 1) ? 1 : 0;
        values[(int)SpanSignal.PrepositionKept] = first < last && IntroducesModifier(span.Start) ? 1 : 0;
        values[(int)SpanSignal.FunctionStart] =
            !words[first].IsContent && !source.FunctionWords[use.Source.Start] && first < last ? 1 - index.Tie(span.Start + 1) : 0;
        values[(int)SpanSignal.FunctionEnd] = !words[last].IsContent && !source.FunctionWords[use.Source.End - 1] ? 1 : 0;
        var growth = MathF.Log(Letters(target, span) / Letters(source, use.Source));
        values[(int)(growth > 0 ? SpanSignal.Longer : SpanSignal.Shorter)] = Math.Abs(growth);
        values[(int)SpanSignal.LoneAdjective] = first == last && target.Tags[span.Start] == PartOfSpeech.Adjective
            && (use.IsAlone || use.Source.Length > 1) && source.Tags[use.Source.End - 1] == PartOfSpeech.Noun ? 1 : 0;
        values[(int)SpanSignal.SameCapital] = Edges.HasOwnCapital(source, use.Source) && Edges.HasCapital(target, span) ? 1 : 0;

        static float Letters(TaggedCorpus corpus, Phrase phrase) =>
            2f + corpus.Corpus.Tokens[phrase.End - 1].End - corpus.Corpus.Tokens[phrase.Start].Start;
    }

    /// <returns>How many content words the span has.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddWordSignals(Span<float> values, int first, int last)
    {
        var content = 0;
        for (var j = first; j <= last; j++)
        {
            var word = words[j];
            values[(int)(word.IsContent ? SpanSignal.Foreign : SpanSignal.FunctionForeign)] += word.Theirs;
            if (word.IsContent)
            {
                content++;
                values[(int)SpanSignal.Unlinked] += Math.Max(1 - word.Linked - word.Theirs, 0);
                values[(int)SpanSignal.Absent] += company.Absence(index.WordAt[offset + j]);
                values[(int)SpanSignal.Steady] += company.Presence(index.WordAt[offset + j]);
                values[(int)SpanSignal.Disloyal] += 1 - company.Loyalty(index.WordAt[offset + j]);
            }

            if (last > first && Edges.Class(target.Tags[offset + j]) is not (PartOfSpeech.Noun or PartOfSpeech.Adjective
                or PartOfSpeech.Adposition or PartOfSpeech.Determiner))
            {
                values[(int)SpanSignal.Mixed] = 1;
            }
        }

        return content;
    }

    /// <returns>How many content words the term has.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddLinkSignals(Span<float> values, int first, int last)
    {
        var (content, next) = (0, 0);
        for (var position = use.Source.Start; position < use.Source.End; position++)
        {
            var covered = 0f;
            for (; next < own.Count && own[next].Source == position; next++)
            {
                var link = own[next];
                if (link.Target >= first && link.Target <= last)
                {
                    covered += Math.Max(link.BySource, link.ByTarget);
                }
                else
                {
                    values[(int)(words[link.Target].IsContent ? SpanSignal.LeftOut : SpanSignal.FunctionLeftOut)] += link.Probability;
                }
            }

            if (!source.FunctionWords[position])
            {
                content++;
                values[(int)SpanSignal.Covered] += MathF.Log(Floor + Math.Min(covered, 1));
            }
        }

        return content;
    }

    private void AddNeighbour(Span<float> values, int edge, int step)
    {
        for (var j = edge + step; j >= 0 && j < length && Math.Abs(j - edge) <= Reach && words[j].MayJoin; j += step)
        {
            if (words[j].IsContent)
            {
                values[(int)SpanSignal.FreeNeighbour] += words[j].Free;
                values[(int)SpanSignal.SteadyNeighbour] += words[j].Free * company.Presence(index.WordAt[offset + j]);
                return;
            }
        }
    }

    /// <summary>A target word. Mine and Theirs are its own links to the term and to the rest; Sent and Claimed are theirs to it.</summary>
    private struct Word
    {
        public float Mine, Theirs, Sent, Claimed;
        public bool IsContent, MayJoin, MayEnd;

        public readonly float Linked => Math.Min(Math.Max(Mine, Sent), 1);

        public readonly float Free => Math.Max(1 - (Theirs + Claimed) / 2, 0);
    }
}
