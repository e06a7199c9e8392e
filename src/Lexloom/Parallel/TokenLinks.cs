using Lexloom.Alignment.Words;
using Lexloom.Corpora;

namespace Lexloom.Parallel;

/// <summary>Runs the word aligner on two tagged sides, and gives its links between their tokens.</summary>
internal static class TokenLinks
{
    // Unlikely links are kept too: many weak ones across a memory can outvote a few strong ones.
    private const float LeastLink = 0.02f;

    /// <param name="sourceOfPair">The source segment that each target segment translates.</param>
    /// <param name="guide">Further pairs to learn from, which get no links.</param>
    public static CorpusLinks Find(TaggedCorpus sourceText, int[] sourceOfPair, TaggedCorpus targetText,
        IReadOnlyList<SegmentPair> guide, Job job)
    {
        var known = Enumerable.Repeat(guide, WordAligner.WeightOfGuide).SelectMany(pairs => pairs).ToArray();
        var splitting = new WordSplitting(sourceText.Corpus.Language, targetText.Corpus.Language, IsTokenized: false);
        var (knownSource, knownTarget) = splitting.Split(known, job);
        var source = new AlignerSide(sourceText, sourceOfPair, knownSource);
        var target = new AlignerSide(targetText, Enumerable.Range(0, sourceOfPair.Length), knownTarget);
        var links = AlignerTraining.Run(source.Words, target.Words, LeastLink, job).Links;
        if (!source.IsSplit && !target.IsSplit)
        {
            return links;
        }

        var joined = new ArraySegment<SoftLink>[sourceOfPair.Length];
        job.For(joined.Length, pair => joined[pair] = BetweenTokens(links[pair], pair, source, target));
        return new(joined, links.Scores);
    }

    // A compound has one link to give, which its parts share.
    private static ArraySegment<SoftLink> BetweenTokens(ReadOnlySpan<SoftLink> links, int pair, AlignerSide source,
        AlignerSide target)
    {
        var (joined, count) = (new SoftLink[links.Length], 0);
        for (var index = 0; index < links.Length; index++)
        {
            var (from, to) = (source.OriginOf(pair, links[index].Source), target.OriginOf(pair, links[index].Target));
            joined[index] = new(from.Token, to.Token, links[index].BySource / from.Parts,
                links[index].ByTarget / to.Parts);
        }

        Array.Sort(joined, (one, other) => (one.Source, one.Target).CompareTo((other.Source, other.Target)));
        foreach (var link in joined)
        {
            if (count > 0 && joined[count - 1] is var last && (last.Source, last.Target) == (link.Source, link.Target))
            {
                joined[count - 1] =
                    new(link.Source, link.Target, last.BySource + link.BySource, last.ByTarget + link.ByTarget);
            }
            else
            {
                joined[count++] = link;
            }
        }

        return new(joined, 0, count);
    }
}
