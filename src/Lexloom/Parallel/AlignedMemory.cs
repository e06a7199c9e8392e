using Lexloom.Alignment.Kraif;
using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Statistics;
using Lexloom.Text;

namespace Lexloom.Parallel;

/// <summary>The pairs of one target language, tagged and linked word by word.</summary>
/// <remarks>The source side holds each segment once, and is shared by all target languages. A target segment is a pair.</remarks>
internal sealed class AlignedMemory
{
    // Unlikely links are kept too: many weak ones across a memory can outvote a few strong ones.
    private const float LeastLink = 0.02f;

    // A pair of which the links explain less than this share of the memory's usual part is no translation.
    private const double MisalignedBelow = 0.25;

    // A shorter pair may simply consist of rare words.
    private const int FewestWordsMisaligned = 6;

    // A glossary's pair counts as much as this many short segments.
    private const int WeightOfGuide = 2;

    private readonly int[] sourceOfPair;
    private readonly Groups pairsOfSource;

    /// <param name="sourceOfPair">The segment of <paramref name="source"/> that each pair translates.</param>
    /// <param name="guide">Translations that are known already.</param>
    /// <param name="kraif">Null to link words with the default aligner.</param>
    public AlignedMemory(TaggedCorpus source, int[] sourceOfPair, Bitext bitext, IReadOnlyList<SegmentPair> guide,
        KraifSettings? kraif, Job job)
    {
        (Source, this.sourceOfPair, Pairs, Language) = (source, sourceOfPair, bitext.Pairs, bitext.TargetLanguage);
        Target = TaggedCorpus.Create([.. Pairs.Select(pair => pair.Target)], Language, job);
        Links = kraif is null ? AlignWords(guide, job)
            : KraifAligner.Align(Units.Of(source, kraif, job).Select(sourceOfPair), Units.Of(Target, kraif, job), kraif, job);

        double[] scores = [.. sourceOfPair.Select((segment, pair) =>
            Links.Score(pair, source.Folded[segment].Length, Target.Folded[pair].Length))];
        Score = scores.DefaultIfEmpty().Average();
        int[] trusted = [.. sourceOfPair.Select((segment, pair) => kraif is null && scores[pair] < MisalignedBelow * Score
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

    /// <summary>How much of a pair the links explain on average, from 0 to 1.</summary>
    public double Score { get; }

    /// <summary>How many pairs are set aside because their two sides do not match.</summary>
    public int Misaligned { get; }

    /// <summary>The pairs that translate a source segment, less the misaligned ones.</summary>
    public ReadOnlySpan<int> PairsOf(int sourceSegment) => pairsOfSource[sourceSegment];

    private CorpusLinks AlignWords(IReadOnlyList<SegmentPair> guide, Job job)
    {
        var known = Enumerable.Repeat(guide, WeightOfGuide).SelectMany(pairs => pairs).ToArray();
        var (knownSource, knownTarget) = new WordSplitting(Source.Corpus.Language, Language, IsTokenized: false).Split(known, job);
        return AlignerTraining.Run(
            Join(Source.Folded, sourceOfPair, knownSource),
            Join(Target.Folded, [.. Enumerable.Range(0, Pairs.Count)], knownTarget), LeastLink, job).Links;
    }

    /// <summary>Some segments of a side and then all of the guide's, as the aligner wants its words.</summary>
    private static EncodedCorpus Join(EncodedCorpus side, int[] segments, EncodedCorpus guide)
    {
        var (words, starts) = (new Vocabulary(), new List<int> { 0 });
        var ids = new int[segments.Sum(segment => side[segment].Length) + guide.Ids.Length];
        Append(side, segments);
        Append(guide, Enumerable.Range(0, guide.SegmentCount));
        return new(words, ids, [.. starts]);

        void Append(EncodedCorpus part, IEnumerable<int> chosen)
        {
            int[] idOfWord = [.. part.Vocabulary.Words.Select(word => words.Add(Folding.CaseAndAccents(word)))];
            foreach (var segment in chosen)
            {
                var next = starts[^1];
                foreach (var word in part[segment])
                {
                    ids[next++] = idOfWord[word];
                }

                starts.Add(next);
            }
        }
    }
}
