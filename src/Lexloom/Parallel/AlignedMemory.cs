using Lexloom.Alignment.Kraif;
using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Statistics;

namespace Lexloom.Parallel;

/// <summary>The pairs of one target language, tagged and linked word by word.</summary>
/// <remarks>The source side holds each segment once, and is shared by all target languages. A target segment is a pair.</remarks>
internal sealed class AlignedMemory
{
    // Unlikely links are kept too: many weak ones across a memory can outvote a few strong ones.
    private const float LeastLink = 0.02f;

    // A pair that scores less than this share of the memory's mean is no translation.
    private const double MisalignedBelow = 0.3;
    private const double TrustedFrom = 0.7;

    // A shorter pair may simply consist of rare words.
    private const int FewestWordsMisaligned = 6;

    // A glossary's pair counts as much as this many short segments.
    private const int WeightOfGuide = 2;

    // Kraif's method takes every pair as it is.
    private readonly bool isScored;
    private readonly int[] sourceOfPair;
    private readonly Groups pairsOfSource;

    /// <param name="sourceOfPair">The segment of <paramref name="source"/> that each pair translates.</param>
    public AlignedMemory(TaggedCorpus source, int[] sourceOfPair, Bitext bitext, ExtractionOptions options, Job job)
    {
        var kraif = options.Kraif;
        isScored = kraif is null;
        (Source, this.sourceOfPair, Pairs, Language) = (source, sourceOfPair, bitext.Pairs, bitext.TargetLanguage);
        Target = TaggedCorpus.Create([.. Pairs.Select(pair => pair.Target)], Language, job);
        Links = kraif is null ? AlignWords([.. Guide.Known(options.Known, Language), .. Guide.LookAlikes(options.Spelling, source, sourceOfPair, Target, job)], job)
            : KraifAligner.Align(Units.Of(source, kraif, job).Select(sourceOfPair), Units.Of(Target, kraif, job), kraif, job);

        Score = Links.Scores.Take(Pairs.Count).DefaultIfEmpty().Average();
        int[] trusted = [.. sourceOfPair.Select((segment, pair) => isScored && Links.Scores[pair] < MisalignedBelow * Score
            && Math.Max(source.Folded[segment].Length, Target.Folded[pair].Length) >= FewestWordsMisaligned ? -1 : segment)];
        Misaligned = trusted.AsSpan().Count(-1);
        pairsOfSource = new(trusted, source.Folded.SegmentCount);
    }

    public TaggedCorpus Source { get; }

    public TaggedCorpus Target { get; }

    /// <summary>The target language, as the input names it.</summary>
    public string Language { get; }

    public IReadOnlyList<SegmentPair> Pairs { get; }

    public CorpusLinks Links { get; }

    /// <summary>The mean of the pairs' scores, from 0 to 1.</summary>
    public double Score { get; }

    /// <summary>How many pairs are set aside because their two sides do not match.</summary>
    public int Misaligned { get; }

    /// <summary>1 for a pair that scores about as well as most, and less for one that may be misaligned.</summary>
    public float Trust(int pair) => isScored ? (float)Math.Min(Links.Scores[pair] / (TrustedFrom * Score), 1) : 1;

    /// <summary>The pairs that translate a source segment, less the misaligned ones.</summary>
    public ReadOnlySpan<int> PairsOf(int sourceSegment) => pairsOfSource[sourceSegment];

    /// <summary>The source segment that a pair translates.</summary>
    public int SourceOf(int pair) => sourceOfPair[pair];

    private CorpusLinks AlignWords(IReadOnlyList<SegmentPair> guide, Job job)
    {
        var known = Enumerable.Repeat(guide, WeightOfGuide).SelectMany(pairs => pairs).ToArray();
        var (knownSource, knownTarget) = new WordSplitting(Source.Corpus.Language, Language, IsTokenized: false).Split(known, job);
        var source = new AlignerSide(Source, sourceOfPair, knownSource);
        var target = new AlignerSide(Target, Enumerable.Range(0, Pairs.Count), knownTarget);
        var links = AlignerTraining.Run(source.Words, target.Words, LeastLink, job).Links;
        if (!source.IsSplit && !target.IsSplit)
        {
            return links;
        }

        var joined = new ArraySegment<SoftLink>[Pairs.Count];
        job.For(joined.Length, pair => joined[pair] = BetweenTokens(links[pair], pair, source, target));
        return new(joined, links.Scores);
    }

    // A compound has one link to give, which its parts share.
    private static ArraySegment<SoftLink> BetweenTokens(ReadOnlySpan<SoftLink> links, int pair, AlignerSide source, AlignerSide target)
    {
        var (joined, count) = (new SoftLink[links.Length], 0);
        for (var index = 0; index < links.Length; index++)
        {
            var (from, to) = (source.OriginOf(pair, links[index].Source), target.OriginOf(pair, links[index].Target));
            joined[index] = new(from.Token, to.Token, links[index].BySource / from.Parts, links[index].ByTarget / to.Parts);
        }

        Array.Sort(joined, (one, other) => (one.Source, one.Target).CompareTo((other.Source, other.Target)));
        foreach (var link in joined)
        {
            if (count > 0 && joined[count - 1] is var last && (last.Source, last.Target) == (link.Source, link.Target))
            {
                joined[count - 1] = last with { BySource = last.BySource + link.BySource, ByTarget = last.ByTarget + link.ByTarget };
            }
            else
            {
                joined[count++] = link;
            }
        }

        return new(joined, 0, count);
    }
}
