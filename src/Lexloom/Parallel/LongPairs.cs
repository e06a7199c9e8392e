using Lexloom.Alignment.Sentences;
using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Parallel;

/// <summary>Cuts the pairs that are whole documents into pairs of sentences.</summary>
/// <remarks>Words are aligned, and terms are weighed, by the pairs that hold them. One pair holds them all.</remarks>
/// <param name="longest">In characters of both sides.</param>
internal sealed class LongPairs(int longest)
{
    private const int LongestSentence = 1000;

    // A few long pairs among many short ones do no harm, and are not worth the time.
    private const double HarmlessShare = 0.1;

    /// <summary>For a text that is held whole. No ordinary paragraph is this long.</summary>
    public static LongPairs Documents { get; } = new(4000);

    /// <summary>For a large text, where so few long paragraphs fit in memory that each term needs its own.</summary>
    public static LongPairs Paragraphs { get; } = new(1500);

    /// <summary>How many of the pairs are long; 0 if those are a small part of the text.</summary>
    public int Count(IReadOnlyList<SegmentPair> pairs) =>
        pairs.Where(IsLong).Sum(Length) > HarmlessShare * pairs.Sum(Length) ? pairs.Count(IsLong) : 0;

    /// <summary>The pairs in order, each long one as those of its sentences that have a counterpart.</summary>
    public IReadOnlyList<SegmentPair> Cut(Bitext bitext, Job job)
    {
        if (Count(bitext.Pairs) == 0)
        {
            return bitext.Pairs;
        }

        var documents = bitext.Pairs.Where(IsLong).Select(pair => (
            Source: Sentences(pair.Source, bitext.SourceLanguage),
            Target: Sentences(pair.Target, bitext.TargetLanguage))).ToList();
        var aligned = new Queue<((Sentence[], Sentence[]), DocumentAlignment)>(
            documents.Zip(SentenceAligner.Align(documents, new(), job)));
        var pairs = new List<SegmentPair>();
        foreach (var pair in bitext.Pairs)
        {
            pairs.AddRange(IsLong(pair) ? Parts(pair) : [pair]);
        }

        return pairs;

        // A text with no full stops cannot be cut, and still says something when it is whole.
        List<SegmentPair> Parts(SegmentPair whole)
        {
            var ((source, target), alignment) = aligned.Dequeue();
            var parts = alignment.Beads.FindAll(bead => bead.IsPair).ConvertAll(bead => whole with
            {
                Source = Join(source[bead.SourceStart..bead.SourceEnd]),
                Target = Join(target[bead.TargetStart..bead.TargetEnd]),
            });
            return parts.Count > 1 ? parts : [whole];
        }
    }

    public static long Length(SegmentPair pair) => (long)pair.Source.Length + pair.Target.Length;

    private bool IsLong(SegmentPair pair) => Length(pair) > longest;

    // Lists and transcripts have line breaks in place of full stops.
    private static Sentence[] Sentences(string text, string language) =>
    [
        .. from range in Language.Of(language).SentenceSplitter.Split(text)
           let sentence = text[range]
           from line in sentence.Length > LongestSentence ? sentence.Split('\n') : [sentence]
           where !string.IsNullOrWhiteSpace(line)
           select new Sentence(line.Trim()),
    ];

    private static string Join(Sentence[] sentences) => string.Join(' ', sentences.Select(sentence => sentence.Text));
}
