using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using static Lexloom.Parallel.Ranking.SpanSignal;

namespace Lexloom.Parallel.Ranking;

/// <summary>Works out the <see cref="SpanSignal"/>s of a span, for the use whose links were last read.</summary>
internal sealed class SpanMeasures(AlignedMemory memory, TargetIndex index, Company company, UseLinks links)
{
    /// <summary>A content word this near to a span is its neighbour.</summary>
    public const int Reach = 3;

    // A noun with no link is this likely to be inside the span beside it.
    private const float Unaccounted = 0.8f;

    // Leaving out a negation turns a term into its opposite, which is worse than losing any preposition.
    private const float TieOfNegation = 3;

    // Keeps a logarithm finite.
    private const float Floor = 0.05f;

    private readonly TaggedCorpus source = memory.Source;
    private readonly TaggedCorpus target = memory.Target;

    private Phrase Term => links.Use.Source;

    public void Measure(Phrase span, Span<float> values)
    {
        var (first, last) = (span.Start - links.Offset, span.End - 1 - links.Offset);
        values.Clear();
        var surplus = MeasureWords(first, last, values) - MeasureLinks(first, last, values);
        values[(int)(surplus > 0 ? MoreWords : FewerWords)] = Math.Abs(surplus);
        var growth = MathF.Log(Letters(target, span) / Letters(source, Term));
        values[(int)(growth > 0 ? Longer : Shorter)] = Math.Abs(growth);
        MeasureNeighbour(first, -1, values);
        MeasureNeighbour(last, 1, values);
        MeasureEdges(span, first, last, values);

        static float Letters(TaggedCorpus corpus, Phrase phrase) => 2f + corpus.Corpus.WidthOf(phrase);
    }

    /// <summary>How surely a span translates all of the term, and no other word as a compound would.</summary>
    public float Purity(Phrase span, ReadOnlySpan<float> values)
    {
        var claimed = Unaccounted * links.LostNeighbour;
        for (var j = span.Start - links.Offset; j < span.End - links.Offset; j++)
        {
            claimed = Math.Max(claimed, links[j].IsContent ? links[j].Claimed : 0);
        }

        var covered = Math.Min(MathF.Exp(values[(int)Covered] / Term.Length), 1);
        return Math.Max(1 - claimed, 0) * covered * memory.Trust(span.Segment);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureEdges(Phrase span, int first, int last, Span<float> values)
    {
        var followsNegation = first > 0 && index.Words.Classes[span.Start - 1] == WordClass.Negation;
        var startsLoose = first < last && !links[first].IsContent && !source.FunctionWords[Term.Start];
        var isWholeNoun = (links.Use.IsAlone || Term.Length > 1) && source.Tags[Term.End - 1] == PartOfSpeech.Noun;
        values[(int)WeakEdge] = MathF.Log(Floor + Math.Min(links[first].Linked, links[last].Linked));
        values[(int)Pattern] = TermPatterns.Find(index.Words, span) is null ? 0 : 1;
        values[(int)TornStart] =
            followsNegation ? TieOfNegation * links[first - 1].Free * links[first - 1].Free : index.Tie(span.Start);
        values[(int)PrepositionLeftOut] = links.IntroducesModifier(first - 1) ? 1 : 0;
        values[(int)PrepositionKept] = first < last && links.IntroducesModifier(first) ? 1 : 0;
        values[(int)FunctionStart] = startsLoose ? 1 - index.Tie(span.Start + 1) : 0;
        values[(int)FunctionEnd] = !links[last].IsContent && !source.FunctionWords[Term.End - 1] ? 1 : 0;
        values[(int)LoneAdjective] =
            isWholeNoun && first == last && target.Tags[span.Start] == PartOfSpeech.Adjective ? 1 : 0;
        values[(int)SameCapital] = Edges.HasOwnCapital(source, Term) && Edges.HasCapital(target, span) ? 1 : 0;
    }

    /// <returns>How many content words the span has.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MeasureWords(int first, int last, Span<float> values)
    {
        var content = 0;
        for (var j = first; j <= last; j++)
        {
            var (word, id) = (links[j], index.WordAt[links.Offset + j]);
            values[(int)(word.IsContent ? Foreign : FunctionForeign)] += word.Theirs;
            if (word.IsContent)
            {
                content++;
                values[(int)Unlinked] += Math.Max(1 - word.Linked - word.Theirs, 0);
                values[(int)Absent] += company.Absence(id);
                values[(int)Steady] += company.Presence(id);
                values[(int)Disloyal] += 1 - company.Loyalty(id);
            }

            if (last > first && Edges.Class(target.Tags[links.Offset + j]) is not
                (PartOfSpeech.Noun or PartOfSpeech.Adjective or PartOfSpeech.Adposition or PartOfSpeech.Determiner))
            {
                values[(int)Mixed] = 1;
            }
        }

        return content;
    }

    /// <returns>How many content words the term has.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MeasureLinks(int first, int last, Span<float> values)
    {
        var (content, next) = (0, 0);
        for (var position = Term.Start; position < Term.End; position++)
        {
            var covered = 0f;
            for (; next < links.Own.Count && links.Own[next].Source == position; next++)
            {
                var link = links.Own[next];
                if (link.Target >= first && link.Target <= last)
                {
                    covered += Math.Max(link.BySource, link.ByTarget);
                }
                else
                {
                    values[(int)(links[link.Target].IsContent ? LeftOut : FunctionLeftOut)] += link.Probability;
                }
            }

            if (!source.FunctionWords[position])
            {
                content++;
                values[(int)Covered] += MathF.Log(Floor + Math.Min(covered, 1));
            }
        }

        return content;
    }

    private void MeasureNeighbour(int edge, int step, Span<float> values)
    {
        var (low, high) = (Math.Max(edge - Reach, 0), Math.Min(edge + Reach, links.Length - 1));
        for (var j = edge + step; j >= low && j <= high && links[j].MayJoin; j += step)
        {
            if (links[j].IsContent)
            {
                values[(int)FreeNeighbour] += links[j].Free;
                values[(int)SteadyNeighbour] += links[j].Free * company.Presence(index.WordAt[links.Offset + j]);
                return;
            }
        }
    }
}
