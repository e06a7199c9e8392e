using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel.Ranking;

namespace Lexloom.Parallel;

/// <summary>Finds terms and their translations in sentence-aligned text.</summary>
public static class GlossaryExtractor
{
    private const int UsualTop = 1000;
    private const double UsualConfidence = 0.5;

    // Some terms will have no sure translation, and few are inconsistent.
    private const int TermsPerEntry = 2;
    private const int TermsPerInconsistentEntry = 10;

    /// <summary>Ranks terms and their translations, best first. The same pairs and options give the same glossary.</summary>
    /// <remarks>A language that the bitext does not name is detected.</remarks>
    public static Glossary Extract(Bitext bitext, ExtractionOptions? options = null,
        IProgress<StageProgress>? progress = null, CancellationToken cancellationToken = default) =>
        Extract([bitext], options, progress, cancellationToken);

    /// <summary>Makes one glossary from translations of one source language into several others.</summary>
    public static Glossary Extract(IReadOnlyList<Bitext> bitexts, ExtractionOptions? options = null,
        IProgress<StageProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(bitexts);
        if (bitexts.Contains(null) || bitexts.DistinctBy(bitext => Language.Of(bitext.SourceLanguage).Code).Count() != 1)
        {
            throw new ArgumentException("Give one or more bitexts, all with the same source language.", nameof(bitexts));
        }

        options ??= new();
        return Run(bitexts, options, new(options.Threads, progress, cancellationToken)).Glossary;
    }

    internal static Extraction Run(IReadOnlyList<Bitext> bitexts, ExtractionOptions options, Job job)
    {
        bitexts = [.. bitexts.Select(bitext => bitext.WithLanguages())];
        var memories = new Memories(bitexts, job);
        var terms = Terms(memories.Source, options, job);
        var (accounts, languages) = (new List<MemoryAccount>(), new List<Translated[]>());
        foreach (var (index, bitext) in bitexts.Index())
        {
            var memory = memories.Align(index, options, job);
            var screening = memories.Screenings[index];
            accounts.Add(new(bitext, screening.Repeated, screening.Untranslated, memory.Misaligned, memory.Score));
            languages.Add(Translate(terms, memory, options, job));
        }

        var entries = terms.Select((term, index) => (Term: term, Translated: languages.ConvertAll(language => language[index])))
            .Where(one => !options.OnlyInconsistent || one.Translated.Exists(translated => translated.IsInconsistent))
            .Select(one => (Entry: EntryOf(one.Term, one.Translated, options), one.Term.Termhood));
        return new(new(bitexts[0].SourceLanguage, [.. options.Terms is null
            ? Proposals(entries, options).Take(options.Top ?? UsualTop)
            : entries.Select(one => one.Entry).Take(options.Top ?? int.MaxValue)]), accounts);
    }

    private static List<SourceTerm> Terms(TaggedCorpus source, ExtractionOptions options, Job job) => options.Terms is { } asked
        ? SourceTerm.Locate(source, [.. asked.Where(term => !string.IsNullOrWhiteSpace(term)).Distinct()], job)
        : SourceTerm.Find(source, new()
        {
            Top = int.CreateSaturating((long)(options.Top ?? UsualTop) * (options.OnlyInconsistent ? TermsPerInconsistentEntry : TermsPerEntry)),
            KnownTerms = [.. options.Known?.Entries.SelectMany(entry => entry.Senses.SelectMany(sense => sense.Synonyms).Append(entry.Source))
                .Select(term => term.Text) ?? []],
        }, job);

    private static Translated[] Translate(List<SourceTerm> terms, AlignedMemory memory, ExtractionOptions options, Job job)
    {
        var index = new TargetIndex(memory.Target);
        var (translators, translated) = (new Translator?[job.Threads], new Translated[terms.Count]);
        job.For(terms.Count, (term, worker) =>
        {
            translated[term] = (translators[worker] ??= new(memory, index, options)).Translate(terms[term]);
            job.Report("Ranking translations", (term + 1.0) / terms.Count);
        });
        return translated;
    }

    private static Entry EntryOf(SourceTerm term, List<Translated> languages, ExtractionOptions options)
    {
        List<Translation> translations = [.. languages.Where(one => one.IsInconsistent || !options.OnlyInconsistent).SelectMany(one => one.Translations)];
        return new(term.Term, translations is [] ? [] : [new(translations)]) { Frequency = term.Frequency };
    }

    /// <summary>The entries worth a reviewer's time: a likely term with a likely translation comes first.</summary>
    private static IEnumerable<Entry> Proposals(IEnumerable<(Entry Entry, double Termhood)> entries, ExtractionOptions options) =>
        from one in entries
        let confidence = one.Entry.Translations.FirstOrDefault()?.Confidence
        where confidence >= (options.MinConfidence ?? UsualConfidence)
        orderby one.Termhood * confidence descending
        select one.Entry;
}
