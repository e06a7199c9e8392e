using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel.Ranking;
using Lexloom.Senses;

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
    /// <remarks>A language that the bitext does not name is detected.</remarks>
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
        return Run(bitexts, options, new(options.Threads, progress, cancellationToken)).Glossary;
    }

    /// <param name="study">
    /// If given, senses are found this way among minor translations too, and only terms with several are proposed.
    /// </param>
    internal static Extraction Run(IReadOnlyList<Bitext> bitexts, ExtractionOptions options, Job job,
        SenseSettings? study = null)
    {
        bitexts = [.. bitexts.Select(bitext => bitext.WithLanguages())];
        var memories = new Memories(bitexts, job);
        var terms = study is null ? Terms(memories.Source, options, job) : Words(memories.Source, options, job);
        var contexts = new Contexts(memories.Source);
        var (accounts, languages) = (new List<MemoryAccount>(), new List<List<LanguageSense>[]>());
        foreach (var (index, bitext) in bitexts.Index())
        {
            var memory = memories.Align(index, options, job);
            var screening = memories.Screenings[index];
            accounts.Add(new(bitext, screening.Repeated, screening.Untranslated, memory.Misaligned, memory.Score));
            var target = new Contexts(memory.Target);
            languages.Add(Translate(terms, memory, options, study is null ? Standing.InUse : Standing.Minor, job,
                offers => LanguageSense.Of(offers, contexts, target, study)));
        }

        var senses = new List<Sense>[terms.Count];
        job.For(terms.Count,
            term => senses[term] = TermSenses.Of(languages.Select(language => language[term]), contexts,
            options.OnlyInconsistent, describesOnlySense: study is not null && options.Terms is not null));
        var fewestSenses = study is not null && options.Terms is null ? 2 : options.OnlyInconsistent ? 1 : 0;
        var entries = terms.Zip(senses).Where(one => one.Second.Count >= fewestSenses)
            .Select(one => (Entry: new Entry(one.First.Term, one.Second) { Frequency = one.First.Frequency },
                one.First.Termhood));
        var listed = options.Terms is not null ? entries.Select(one => one.Entry)
            : study is null ? Proposals.Rank(entries, options.MinConfidence).Take(options.Top ?? UsualTop)
            : entries.Select(one => one.Entry).OrderByDescending(UsesInLesserSenses);
        return new(new(bitexts[0].SourceLanguage, [.. listed.Take(options.Top ?? int.MaxValue)]), accounts);
    }

    private static double UsesInLesserSenses(Entry entry) =>
        entry.Frequency * (1 - entry.Senses.Max(sense => sense.Share ?? 1));

    /// <summary>The terms that were asked for, or else the text's own and its frequent nouns.</summary>
    internal static List<SourceTerm> Words(TaggedCorpus source, ExtractionOptions options, Job job) =>
        options.Terms is null ? FrequentNouns.AddTo(Terms(source, options, job), source) : Terms(source, options, job);

    internal static List<SourceTerm> Terms(TaggedCorpus source, ExtractionOptions options, Job job)
    {
        if (options.Terms is { } asked)
        {
            return SourceTerm.Locate(source, [.. asked.Where(term => !string.IsNullOrWhiteSpace(term)).Distinct()],
                job);
        }

        // A short list is the start of the usual one.
        var entries = Math.Max(options.Top ?? UsualTop, UsualTop);
        var known = from entry in options.Known?.Entries ?? []
                    from term in entry.Senses.SelectMany(sense => sense.Synonyms).Append(entry.Source)
                    select term.Text;
        return SourceTerm.Find(source, new()
        {
            Top =
                int.CreateSaturating(entries * (options.OnlyInconsistent ? TermsPerInconsistentEntry : TermsPerEntry)),
            KnownTerms = [.. known],
        }, job);
    }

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
