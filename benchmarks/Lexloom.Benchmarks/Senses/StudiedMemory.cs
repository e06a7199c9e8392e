using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Parallel;

namespace Lexloom.Benchmarks.Senses;

/// <param name="Offers">The translations that have a sense.</param>
internal sealed record StudiedTerm(Term Term, List<Offer> Offers);

/// <summary>A memory, aligned once, and the translations that it has for its own terms.</summary>
internal sealed class StudiedMemory
{
    /// <param name="path">A TSV file of pairs, in a folder named like <c>product-en-fr</c>.</param>
    public StudiedMemory(string path)
    {
        var (job, options) = (new Job(), new ExtractionOptions());
        var memories = new Memories([Read(path)], job);
        Memory = memories.Align(0, options, job);
        var terms = GlossaryExtractor.Words(Memory.Source, options, job);
        var offers = GlossaryExtractor.Translate(terms, Memory, options, Standing.Minor, job,
            own => own.FindAll(offer => offer is { Translation: not null, HasSense: true }));
        Terms = [.. terms.Zip(offers, (term, own) => new StudiedTerm(term.Term, own))];
    }

    public AlignedMemory Memory { get; }

    public List<StudiedTerm> Terms { get; }

    public static Bitext Read(string path)
    {
        var name = Path.GetFileName(Path.GetDirectoryName(path))!.Split('-');
        return new(Bench.Rows(path).Select(row => new SegmentPair(row[0], row[1])), name[1], name[2]);
    }

    public static bool IsFormOf(string text, Translation translation) => translation.Term.Variants
        .Select(variant => variant.Text).Append(translation.Term.Text).Contains(text, StringComparer.OrdinalIgnoreCase);
}
