using Lexloom.Corpora;
using Lexloom.Parallel;
using Lexloom.Senses;

namespace Lexloom.Benchmarks.Senses;

/// <summary>A memory, aligned once, and the translations that it has for its own terms.</summary>
internal sealed class StudiedMemory
{
    /// <param name="path">A TSV file of pairs, in a folder named like <c>product-en-fr</c>.</param>
    public StudiedMemory(string path)
    {
        var (job, options) = (new Job(), new ExtractionOptions());
        var memories = new Memories([Read(path)], job);
        Memory = memories.Align(0, options, job);
        (Source, Target) = (new(Memory.Source), new(Memory.Target));
        var terms = GlossaryExtractor.Words(Memory.Source, options, job);
        Terms = [.. terms.Zip(GlossaryExtractor.Translate(terms, Memory, options, Standing.Incidental, job,
            offers => offers.FindAll(offer => offer is { Translation: not null, Equivalent: not null })))];
    }

    public AlignedMemory Memory { get; }

    public Contexts Source { get; }

    public Contexts Target { get; }

    public List<(SourceTerm Term, List<Offer> Offers)> Terms { get; }

    public static Bitext Read(string path)
    {
        var name = Path.GetFileName(Path.GetDirectoryName(path))!.Split('-');
        return new(Bench.Rows(path).Select(row => new SegmentPair(row[0], row[1])), name[1], name[2]);
    }
}
