using Lexloom.Alignment.Kraif;
using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Statistics;

namespace Lexloom.Parallel;

/// <summary>The pairs of one target language, tagged and linked word by word.</summary>
/// <remarks>
/// The source side holds each segment once, and is shared by all target languages. A target segment is a pair.
/// </remarks>
internal sealed class AlignedMemory
{
    // A pair that scores less than this share of the memory's mean is no translation.
    private const double MisalignedBelow = 0.3;
    private const double TrustedFrom = 0.7;

    // A shorter pair may simply consist of rare words.
    private const int FewestWordsMisaligned = 6;

    // Kraif's method takes every pair as it is.
    private readonly bool isScored;
    private readonly int[] sourceOfPair;
    private readonly Groups pairsOfSource;

    /// <param name="sourceOfPair">The segment of <paramref name="source"/> that each pair translates.</param>
    public AlignedMemory(TaggedCorpus source, int[] sourceOfPair, Bitext bitext, ExtractionOptions options, Job job)
    {
        (Source, this.sourceOfPair, Pairs, Language) = (source, sourceOfPair, bitext.Pairs, bitext.TargetLanguage);
        var words = WordBoundaries.Adapt(Corpus.Tokenize([.. Pairs.Select(pair => pair.Target)], Language));
        Target = TaggedCorpus.Create(words, Languages.Language.Of(Language), job);
        if (options.Kraif is { } kraif)
        {
            var units = Units.Of(source, kraif, job).Select(sourceOfPair);
            Links = KraifAligner.Align(units, Units.Of(Target, kraif, job), kraif, job);
        }
        else
        {
            var guide = Guide.Known(options.Known, Language)
                .Concat(Guide.LookAlikes(options.SpellingModel, source, sourceOfPair, Target, job));
            (Links, isScored) = (TokenLinks.Find(source, sourceOfPair, Target, [.. guide], job), true);
        }

        Score = Links.Scores.Take(Pairs.Count).DefaultIfEmpty().Average();
        int[] trusted = [.. sourceOfPair.Select((segment, pair) => IsMisaligned(pair) ? -1 : segment)];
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

    private bool IsMisaligned(int pair) => isScored && Links.Scores[pair] < MisalignedBelow * Score
        && Math.Max(Source.Folded[sourceOfPair[pair]].Length, Target.Folded[pair].Length) >= FewestWordsMisaligned;
}
