using System.Text;
using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Parallel;

/// <summary>Bitexts of one source language, screened, and with each distinct source segment tagged once.</summary>
internal sealed class Memories
{
    private readonly IReadOnlyList<Bitext> given;
    private readonly (List<SegmentPair> Kept, ScreenedCounts Counts)[] screenings;
    private readonly int[][] sourceOfPair;

    public Memories(IReadOnlyList<Bitext> bitexts, Job job)
    {
        given = bitexts;
        Bitexts = [.. bitexts.Select(bitext => bitext.WithLanguages())];
        screenings = [.. Bitexts.Select(bitext => Screen(LongPairs.Documents.Cut(bitext, job), job))];
        var segments = new Vocabulary();
        sourceOfPair =
            [.. screenings.Select(screening => screening.Kept.Select(pair => segments.Add(pair.Source)).ToArray())];
        Source = TaggedCorpus.Create(segments.Words, SourceLanguage, job);
    }

    /// <summary>As they were given, but with each language that was not known told from the text.</summary>
    public IReadOnlyList<Bitext> Bitexts { get; }

    public string SourceLanguage => Bitexts[0].SourceLanguage;

    public TaggedCorpus Source { get; }

    /// <summary>
    /// Aligns one of the bitexts. They are done one at a time, so that memory does not grow with their number.
    /// </summary>
    public AlignedMemory Align(int bitext, ExtractionOptions options, Job job) => new(Source, sourceOfPair[bitext],
        new(screenings[bitext].Kept, SourceLanguage, Bitexts[bitext].TargetLanguage), options, job);

    public MemoryAccount AccountOf(int bitext, AlignedMemory memory)
    {
        var longPairs = LongPairs.Documents.Count(given[bitext].Pairs);
        return new(SourceLanguage, memory.Language,
            (SourceLanguage, memory.Language) != (given[bitext].SourceLanguage, given[bitext].TargetLanguage))
        {
            Used = memory.Pairs.Count - memory.Misaligned,
            Long = longPairs,
            Overlong = Math.Min(LongPairs.Documents.Count(memory.Pairs), longPairs),
            Repeated = screenings[bitext].Counts.Repeated,
            Untranslated = screenings[bitext].Counts.Untranslated,
            Misaligned = memory.Misaligned,
            Score = memory.Score,
        };
    }

    private static (List<SegmentPair>, ScreenedCounts) Screen(IReadOnlyList<SegmentPair> pairs, Job job)
    {
        var (prints, letters) = (new Fingerprint[pairs.Count], new StringBuilder());
        for (var pair = 0; pair < prints.Length; pair++)
        {
            prints[pair] = Fingerprint.Of(pairs[pair], language: 0, letters);
        }

        var (isKept, counts) = Screening.Of(prints, prints.Length, languages: 1, job);
        return ([.. pairs.Where((_, pair) => isKept[pair])], counts[0]);
    }
}
