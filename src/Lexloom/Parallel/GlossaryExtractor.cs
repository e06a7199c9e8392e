using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel.Large;
using Lexloom.Parallel.Ranking;
using Lexloom.Steps;

namespace Lexloom.Parallel;

/// <summary>Finds terms and their translations in sentence-aligned text.</summary>
public static class GlossaryExtractor
{
    private const int UsualTop = 1000;

    // Some terms will have no sure translation, and few are inconsistent.
    private const long TermsPerEntry = 2;
    private const long TermsPerInconsistentEntry = 10;

    /// <summary>
    /// Ranks terms and their translations, best first. The same pairs and options give the same glossary.
    /// </summary>
    /// <remarks>
    /// A language that the bitext does not name is detected. A large bitext is worked on in temporary files.
    /// </remarks>
    public static Glossary Extract(Bitext bitext, ExtractionOptions? options = null,
        IProgress<StageProgress>? progress = null, CancellationToken cancellationToken = default) =>
        Extract([bitext], options, progress, cancellationToken);

    /// <summary>Makes one glossary from translations of one source language into several others.</summary>
    public static Glossary Extract(IReadOnlyList<Bitext> bitexts, ExtractionOptions? options = null,
        IProgress<StageProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(bitexts);
        if (bitexts.Contains(null) || bitexts.DistinctBy(bitext => Language.Of(bitext.SourceLanguage).Code)
            .Count() != 1)
        {
            throw new ArgumentException("Give one or more bitexts, all with the same source language.",
                nameof(bitexts));
        }

        options ??= new();
        using var pairs = PairStream.Of(bitexts);
        using var folder = WorkFolder.Temporary();
        return Run(pairs, options, folder, new(options.Threads, progress, cancellationToken)).Glossary;
    }

    /// <param name="folder">Where a text that is too large to hold is kept.</param>
    internal static Extraction Run(PairStream pairs, ExtractionOptions options, WorkFolder folder, Job job)
    {
        // Kraif's method is there for comparison, so it counts over the whole text as in the paper.
        if ((options.Kraif is null ? pairs.TryHold(LargeExtraction.CapacityFor(pairs)) : pairs.Hold()) is { } bitexts)
        {
            return Run(bitexts, options, job);
        }

        LargeExtraction.Prepare(pairs, options, folder.Put, job);
        var large = new LargeExtraction(folder);
        Step.RunAll(large.Steps, folder, job);
        return large.ReadResult();
    }

    internal static Extraction Run(IReadOnlyList<Bitext> bitexts, ExtractionOptions options, Job job)
    {
        var memories = new Memories(bitexts, job);
        var terms = Terms(memories.Source, options, job);
        var (entries, accounts) = new EntryFinder(options).Find(terms, memories, job);
        return new(new(memories.SourceLanguage, List(entries.Zip(terms.Select(term => term.Termhood)), options)),
            accounts, memories.Bitexts);
    }

    /// <summary>The entries that a glossary lists, in its order.</summary>
    internal static List<Entry> List(IEnumerable<(Entry Entry, double Termhood)> entries, ExtractionOptions options)
    {
        entries = entries.Where(one => one.Entry.Senses.Count > 0 || !options.OnlyInconsistent);
        return options.Terms is null
            ? [.. Proposals.Rank(entries, options.MinConfidence).Take(options.Top ?? UsualTop)]
            : [.. entries.Select(one => one.Entry).Take(options.Top ?? int.MaxValue)];
    }

    /// <summary>The terms that were asked for, or else the text's own and its frequent nouns.</summary>
    internal static List<SourceTerm> Words(TaggedCorpus source, ExtractionOptions options, Job job) =>
        options.Terms is null ? FrequentNouns.AddTo(Terms(source, options, job), source) : Terms(source, options, job);

    internal static List<SourceTerm> Terms(TaggedCorpus source, ExtractionOptions options, Job job)
    {
        if (options.Terms is { } asked)
        {
            return SourceTerm.Locate(source, Distinct(asked), job);
        }

        var known = from entry in options.Known?.Entries ?? []
                    from term in entry.Senses.SelectMany(sense => sense.Synonyms).Append(entry.Source)
                    select term.Text;
        return SourceTerm.Find(source, new() { Top = TermsToTry(options), KnownTerms = [.. known] }, job);
    }

    internal static List<string> Distinct(IEnumerable<string> asked) =>
        [.. asked.Where(term => !string.IsNullOrWhiteSpace(term)).Distinct()];

    /// <summary>How many terms are translated unasked. A short glossary is the start of the usual one.</summary>
    internal static int TermsToTry(ExtractionOptions options) => int.CreateSaturating(
        Math.Max(options.Top ?? UsualTop, UsualTop)
        * (options.OnlyInconsistent ? TermsPerInconsistentEntry : TermsPerEntry));

    /// <summary>Translates each term, and gives what <paramref name="use"/> makes of its translations.</summary>
    internal static T[] Translate<T>(List<SourceTerm> terms, AlignedMemory memory, ExtractionOptions options,
        Standing least, Job job, Func<List<Offer>, T> use)
    {
        var index = new TargetIndex(memory.Target);
        var (translators, results) = (new Translator?[job.Threads], new T[terms.Count]);
        job.For(terms.Count, (term, worker) =>
        {
            results[term] = use((translators[worker] ??= new(memory, index, options)).Translate(terms[term], least));
            job.Report("Ranking translations", (term + 1.0) / terms.Count);
        });
        return results;
    }
}
