using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Spelling;
using Lexloom.Steps;
using Lexloom.Storage;

namespace Lexloom.Parallel.Large;

/// <summary>Makes a glossary from a memory that is too large to hold.</summary>
/// <remarks>
/// A hundred uses of a term show how it is translated about as well as a million. So the whole text is read to count
/// each term and to sample its uses, and only those are aligned and ranked, by the code that a small memory gets.
/// </remarks>
internal sealed class LargeExtraction
{
    private const string Samples = "terms";
    private const string Uses = "uses";
    private const string Entries = "entries";

    // One sample of the text is searched for terms for every so many that are wanted.
    private const int TermsForSample = 500;

    // Each term's sample of uses is larger where few terms share the room, and smaller only where a great many do.
    private const int UsualUses = 100;
    private const int FewestUses = 10;
    private const int MostUsesInAll = 2_000_000;

    private static readonly Part Settings = new("settings");
    private static readonly Part CutPairs = new("cut");
    private static readonly Part Plan = new("plan");

    private readonly WorkFolder folder;
    private readonly ScreenedPairs pairs;
    private readonly ExtractionOptions options;
    private readonly Lazy<List<SoughtTerm>> terms;

    /// <param name="folder">It holds what <see cref="Prepare"/> put there.</param>
    public LargeExtraction(WorkFolder folder)
    {
        (this.folder, pairs) = (folder, new(folder));
        options = folder.Get(Settings, reader => reader.ReadJson<ExtractionOptions>() with
        {
            SpellingModel = reader.ReadBoolean() ? SpellingModel.Load(reader.BaseStream) : null,
        });
        terms = new(() => options.Terms is null
            ? SoughtTerm.Merge(ReadAll<List<SoughtTerm>>(Samples, SampleCount), GlossaryExtractor.TermsToTry(options))
            : GlossaryExtractor.Distinct(options.Terms).ConvertAll(SoughtTerm.Asked));
    }

    public Step[] Steps =>
    [
        .. pairs.Steps,
        .. options.Terms is null
            ? [new Step(Samples, "Finding terms", () => pairs.IsScreened ? SampleCount : null, FindTerms)]
            : Array.Empty<Step>(),
        new(Uses, "Counting terms", () => pairs.BlockCount, CountUses) { IsByBlock = true },
        new(Plan.Kind, "Summing the counts", () => 1, (_, writer, job) => PlanGroups(writer, job)),
        new(Entries, "Ranking translations", () => folder.Has(Plan) ? GroupCount : null, Rank),
    ];

    /// <summary>How many samples of the capacity's size the whole text would make.</summary>
    private int SamplesInText => (int)Math.Max((pairs.KeptBulk + pairs.Capacity - 1) / pairs.Capacity, 1);

    private int SampleCount => Math.Min(SamplesInText, GlossaryExtractor.TermsToTry(options) / TermsForSample);

    private int GroupCount => folder.Get(Plan, reader => reader.ReadInt32());

    private int UsesOfTerm
    {
        get
        {
            var count = Math.Max(terms.Value.Count, 1);
            var pairsInCapacity = (double)pairs.Capacity * pairs.Counts.Max(own => own.Kept) / (pairs.KeptBulk + 1);
            var usual = Math.Min(UsualUses, Math.Min(MostUsesInAll / count, pairsInCapacity / 2));
            return (int)Math.Max(Math.Max(usual, pairsInCapacity / 2 / count), FewestUses);
        }
    }

    /// <summary>With one target language, the bulk of some 40,000 pairs of a manual.</summary>
    /// <remarks>Target languages are aligned one at a time, so each further one costs less than the first.</remarks>
    public static long CapacityFor(PairStream pairs) =>
        (long)((5 << 19) * Math.Sqrt(Math.Max(pairs.TargetLanguages.Count, 1)));

    public static void Prepare(PairStream pairs, ExtractionOptions options, PutPart put, Job job, long? capacity = null)
    {
        var cutter = new ParagraphCutter(pairs, job);
        using var sentences = cutter.Open();
        StoredPairs.Store(sentences, capacity ?? CapacityFor(pairs), put);
        put(CutPairs, writer => writer.WriteArray(cutter.Counts));
        put(Settings, writer =>
        {
            writer.WriteJson(options with { SpellingModel = null, Threads = 0 });
            writer.Write(options.SpellingModel is not null);
            options.SpellingModel?.Save(writer.BaseStream);
        });
    }

    /// <summary>The glossary, once the steps have run.</summary>
    public Extraction ReadResult()
    {
        var groups = ReadAll<RankedGroup>(Entries, GroupCount).ToList();
        var entries = groups.SelectMany(group => group.Terms.Zip(group.Entries)).OrderBy(one => one.First)
            .Select(one => (one.Second, terms.Value[one.First].Termhood));
        var accounts = Enumerable.Range(0, pairs.Counts.Count).Where(language => pairs.Counts[language] != default)
            .Select(language => AccountOf(language, groups[0].Accounts));
        return new(new(pairs.SourceLanguage, GlossaryExtractor.List(entries, options)), [.. accounts], pairs.Text)
        {
            IsSampled = SamplesInText > 1,
        };
    }

    private static IEnumerable<TermGroup> ReadGroups(BinaryReader reader)
    {
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            yield return TermGroup.Read(reader);
        }
    }

    private IEnumerable<T> ReadAll<T>(string kind, int count) =>
        Enumerable.Range(0, count).Select(number => folder.Get(new(kind, number), PartJson.ReadJson<T>));

    private void FindTerms(int sample, BinaryWriter writer, Job job)
    {
        var samples = (ulong)SamplesInText;
        var corpus = TaggedCorpus.Create(pairs.Sources(hash => hash % samples == (ulong)sample), pairs.SourceLanguage,
            job);
        writer.WriteJson(
            GlossaryExtractor.Terms(corpus, options, job).ConvertAll(term => SoughtTerm.Found(term, corpus)));
    }

    private void CountUses(int block, BinaryWriter writer, Job job)
    {
        var sources = pairs.SourcesOf(block);
        var (hashes, size) = (sources.Select(source => Fingerprint.Hash(source)).ToArray(), UsesOfTerm);
        var corpus = TaggedCorpus.Create(sources, pairs.SourceLanguage, job);
        foreach (var uses in SoughtTerm.Locate(terms.Value, corpus, job))
        {
            TermUses.Of(uses, hashes, size).Write(writer);
        }
    }

    private void PlanGroups(BinaryWriter writer, Job job)
    {
        var (sums, size) = (Enumerable.Repeat(TermUses.None, terms.Value.Count).ToArray(), UsesOfTerm);
        for (var block = 0; block < pairs.BlockCount; block++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            sums = folder.Get(new(Uses, block),
                reader => Array.ConvertAll(sums, sum => sum.Plus(TermUses.Read(reader), size)));
        }

        var groups = TermGroup.Plan(sums, size, pairs);
        writer.Write(groups.Count);
        groups.ForEach(group => group.Write(writer));
    }

    private void Rank(int number, BinaryWriter writer, Job job)
    {
        var group = folder.Get(Plan, reader => ReadGroups(reader).ElementAt(number));
        var memories = new Memories(pairs.Bitexts(group.Has), job);
        double[] weights =
            [.. memories.Source.Corpus.Segments.Select(source => group.WeightOf(Fingerprint.Hash(source)))];
        var own = group.Terms.ConvertAll(term => terms.Value[term]);
        var located = SoughtTerm.Locate(own, memories.Source, job).Select((uses, term) =>
            own[term].In(memories.Source, uses, group.Frequencies[term], segment => weights[segment]));
        var (entries, accounts) = new EntryFinder(options).Find([.. located], memories, job);
        writer.WriteJson(new RankedGroup(group.Terms, entries, accounts));
    }

    /// <param name="sampled">Those of a group, whose share of misaligned pairs is taken for that of the text.</param>
    private MemoryAccount AccountOf(int language, List<MemoryAccount> sampled)
    {
        var (target, counts) = (pairs.TargetLanguages[language], pairs.Counts[language]);
        var sample = sampled.Find(account => account.TargetLanguage == target);
        var misaligned = sample is { Misaligned: > 0 }
            ? (int)((long)counts.Kept * sample.Misaligned / (sample.Used + sample.Misaligned))
            : 0;
        return new(pairs.SourceLanguage, target, pairs.IsDetected(language))
        {
            Used = counts.Kept - misaligned,
            Long = folder.Get(CutPairs, BinaryArrays.ReadArray<int>)[language],
            Overlong = sample?.Overlong ?? 0,
            Repeated = counts.Repeated,
            Untranslated = counts.Untranslated,
            Misaligned = misaligned,
            Score = sample?.Score ?? 1,
        };
    }

    internal sealed record RankedGroup(List<int> Terms, Entry[] Entries, List<MemoryAccount> Accounts);
}
