using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Parallel;

/// <summary>Bitexts of one source language, screened, and with each distinct source segment tagged once.</summary>
internal sealed class Memories
{
    private readonly IReadOnlyList<Bitext> bitexts;
    private readonly int[][] sourceOfPair;

    public Memories(IReadOnlyList<Bitext> bitexts, Job job)
    {
        this.bitexts = bitexts;
        Screenings = [.. bitexts.Select(bitext => Screening.Of(bitext.Pairs))];
        var segments = new Vocabulary();
        sourceOfPair =
            [.. Screenings.Select(screening => screening.Kept.Select(pair => segments.Add(pair.Source)).ToArray())];
        Source = TaggedCorpus.Create(segments.Words, bitexts[0].SourceLanguage, job);
    }

    public TaggedCorpus Source { get; }

    /// <summary>One for each bitext.</summary>
    public IReadOnlyList<Screening> Screenings { get; }

    /// <summary>
    /// Aligns one of the bitexts. They are done one at a time, so that memory does not grow with their number.
    /// </summary>
    public AlignedMemory Align(int bitext, ExtractionOptions options, Job job) => new(
        Source, sourceOfPair[bitext],
        new(Screenings[bitext].Kept, bitexts[bitext].SourceLanguage, bitexts[bitext].TargetLanguage), options, job);
}
