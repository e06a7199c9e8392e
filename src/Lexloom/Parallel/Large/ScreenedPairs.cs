using System.Collections;
using System.Runtime.InteropServices;
using System.Text;
using Lexloom.Corpora;
using Lexloom.Steps;
using Lexloom.Storage;

namespace Lexloom.Parallel.Large;

/// <summary>The pairs of a large memory that screening keeps, to be taken by block or by source.</summary>
internal sealed class ScreenedPairs
{
    private const string Prints = "prints";

    // A crawled corpus can set a line such as "Read more" beside a million others.
    private const int MostTranslationsOfSource = 100;

    private static readonly Part Verdicts = new("screening");

    private readonly WorkFolder folder;
    private readonly StoredPairs stored;
    private readonly Lazy<Outcome> outcome;
    private readonly Lazy<(string Source, string[] Targets)> languages;

    public ScreenedPairs(WorkFolder folder)
    {
        (this.folder, stored) = (folder, new(folder));
        outcome = new(() => folder.Get(Verdicts, reader => new Outcome(ReadBits(reader), ReadBits(reader),
            reader.ReadArray<ScreenedCounts>(), reader.ReadInt64())));
        languages = new(DetectLanguages);
    }

    /// <summary>What has to run before anything else is asked.</summary>
    public Step[] Steps =>
    [
        new(Prints, "Comparing pairs", () => BlockCount, (block, writer, _) => Print(block, writer))
        {
            IsByBlock = true,
        },
        new(Verdicts.Kind, "Setting repeats aside", () => 1, (_, writer, job) => Screen(writer, job)),
    ];

    public bool IsScreened => folder.Has(Verdicts);

    public int BlockCount => stored.BlockCount;

    public long Capacity => stored.Capacity;

    /// <summary>The <see cref="Bulk"/> of the pairs that are kept.</summary>
    public long KeptBulk => outcome.Value.KeptBulk;

    /// <summary>For each target language.</summary>
    public IReadOnlyList<ScreenedCounts> Counts => outcome.Value.Counts;

    public string SourceLanguage => languages.Value.Source;

    public IReadOnlyList<string> TargetLanguages => languages.Value.Targets;

    /// <summary>Every pair, kept or not, a block at a time.</summary>
    public IEnumerable<Bitext> Text => Blocks.SelectMany(block => BitextsOf(stored.Read(block)));

    private IEnumerable<int> Blocks => Enumerable.Range(0, BlockCount);

    public bool IsDetected(int language) =>
        (SourceLanguage, TargetLanguages[language]) != (stored.SourceLanguage, stored.TargetLanguages[language]);

    /// <summary>The sources that are first met in a block.</summary>
    public List<string> SourcesOf(int block) =>
        stored.Read(block, outcome.Value.IsFirstOfSource.Get).ConvertAll(one => one.Pair.Source);

    /// <summary>The distinct sources whose hashes are wanted.</summary>
    public List<string> Sources(Func<ulong, bool> isWanted) =>
        Read(Find(isWanted).Where(one => outcome.Value.IsFirstOfSource[one.Number])).ConvertAll(one => one.Pair.Source);

    /// <summary>Those sources with their translations, in a bitext for each target language that has any.</summary>
    public List<Bitext> Bitexts(Func<ulong, bool> isWanted) => BitextsOf(Read(Find(isWanted)));

    /// <summary>The fingerprints of what <see cref="Bitexts"/> would give, each with its pair's number.</summary>
    public IEnumerable<(int Number, Fingerprint Print)> Find(Func<ulong, bool> isWanted)
    {
        var (isKept, translations) = (outcome.Value.IsKept, new Dictionary<(ulong, int), int>());
        var number = 0;
        foreach (var print in AllPrints())
        {
            if (isKept[number] && isWanted(print.Source) && ++CollectionsMarshal.GetValueRefOrAddDefault(
                translations, (print.Source, print.Language), out _) <= MostTranslationsOfSource)
            {
                yield return (number, print);
            }

            number++;
        }
    }

    private static BitArray ReadBits(BinaryReader reader) => new(reader.ReadArray<byte>());

    private List<Bitext> BitextsOf(List<PairIn> pairs) => PairStream.Bitexts(pairs, SourceLanguage, TargetLanguages);

    private List<PairIn> Read(IEnumerable<(int Number, Fingerprint Print)> found)
    {
        var numbers = new Queue<int>(found.Select(one => one.Number));
        return [.. Blocks.Where(block => numbers.TryPeek(out var next) && next < stored.Start(block + 1))
            .SelectMany(block => stored.Read(block, IsNext))];

        bool IsNext(int number) => numbers.TryPeek(out var next) && next == number && numbers.TryDequeue(out _);
    }

    private IEnumerable<Fingerprint> AllPrints() =>
        Blocks.SelectMany(block => folder.Get(new(Prints, block), reader => reader.ReadArray<Fingerprint>()));

    private void Print(int block, BinaryWriter writer)
    {
        var letters = new StringBuilder();
        writer.WriteArray([.. stored.Read(block).Select(one => Fingerprint.Of(one.Pair, one.Language, letters))]);
    }

    private void Screen(BinaryWriter writer, Job job)
    {
        var (isKept, counts) = Screening.Of(AllPrints(), stored.PairCount, stored.TargetLanguages.Count, job);
        var isFirstOfSource = new BitArray(isKept);
        Repeats.Strike(isFirstOfSource, AllPrints().Select(print => print.Source), job);
        writer.WriteArray(CollectionsMarshal.AsBytes(isKept).ToArray());
        writer.WriteArray(CollectionsMarshal.AsBytes(isFirstOfSource).ToArray());
        writer.WriteArray(counts);
        writer.Write(AllPrints().Where((_, number) => isKept[number]).Sum(print => (long)print.Bulk));
    }

    // Only a text with one target language can leave it unnamed.
    private (string, string[]) DetectLanguages()
    {
        var first = PairStream.Bitexts(stored.Read(0), stored.SourceLanguage, stored.TargetLanguages)[0]
            .WithLanguages();
        return (first.SourceLanguage,
            stored.TargetLanguages is [_] ? [first.TargetLanguage] : [.. stored.TargetLanguages]);
    }

    private sealed record Outcome(BitArray IsKept, BitArray IsFirstOfSource, ScreenedCounts[] Counts, long KeptBulk);
}
