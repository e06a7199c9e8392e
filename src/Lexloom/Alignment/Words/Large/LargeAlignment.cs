using Lexloom.Corpora;
using Lexloom.Steps;

namespace Lexloom.Alignment.Words.Large;

/// <summary>Aligns a text that is too large to hold, a block at a time.</summary>
/// <remarks>
/// The rounds are those of <see cref="AlignerTraining"/>. A first model is trained on a sample, every block is counted
/// under it, and the model that the summed counts give links every block.
/// </remarks>
internal sealed class LargeAlignment
{
    /// <summary>The bulk of some 65,000 pairs of a manual, or 110,000 of short speech.</summary>
    public const long Capacity = 4 << 20;

    private const string Tokens = "tokens";
    private const string Counts = "counts";
    private const string Links = "links";

    private const int SamplesInCapacity = 2;

    // The room in the model for each cut, as a share of the capacity.
    private const int BulkOfKey = 32;
    private const int BulkOfPairOfKeys = 3;

    private static readonly Part Settings = new("settings");
    private static readonly Part FirstModel = new("sample");
    private static readonly Part Model = new("model");

    private readonly WorkFolder folder;
    private readonly StoredPairs pairs;
    private readonly WordSplitting splitting;
    private readonly float threshold;
    private readonly bool trains;

    /// <param name="folder">It holds what <see cref="Prepare"/> put there.</param>
    public LargeAlignment(WorkFolder folder)
    {
        (this.folder, pairs) = (folder, new(folder));
        (splitting, threshold, trains) =
            folder.Get(Settings, reader => (WordSplitting.Read(reader), reader.ReadSingle(), reader.ReadBoolean()));
    }

    /// <summary>To be read once the steps have run.</summary>
    public AlignmentResult Result => new(
        from block in Enumerable.Range(0, pairs.BlockCount)
        let words = WordsOf(block)
        select new AlignedText(words.Source, words.Target, folder.Get(new(Links, block), CorpusLinks.Read)),
        () => folder.Get(Model, AlignerFile.ReadParts));

    public static void Prepare(PairStream pairs, AlignmentRequest request, PutPart put, long capacity = Capacity)
    {
        StoredPairs.Store(pairs, capacity, put);
        put(Settings, writer =>
        {
            request.Splitting.Write(writer);
            writer.Write(request.Threshold);
            writer.Write(request.Model is null);
        });
        if (request.Model is { } model)
        {
            put(Model, writer => AlignerFile.WriteParts(new(request.Splitting, model), writer));
        }
    }

    /// <summary>The steps in order. A model is read once for all the tasks of a step, and let go with it.</summary>
    public IEnumerable<Step> Steps()
    {
        yield return ByBlock(Tokens, "Splitting words", Tokenize);
        if (trains)
        {
            yield return new(FirstModel.Kind, "Training on a sample", () => 1, (_, writer, job) => Sample(writer, job));
            yield return ByBlock(Counts, "Counting links", FirstModel, (source, target, model, writer, job) =>
                BlockCounts.Of(source, target, model, job).Write(writer));
            yield return new(Model.Kind, "Summing the counts", () => 1, (_, writer, job) => Merge(writer, job));
        }

        yield return ByBlock(Links, AlignmentModel.Stage, Model, (source, target, model, writer, job) =>
            model.Align(source, target, threshold, job).Write(writer));
    }

    private Step ByBlock(string name, string title, Action<int, BinaryWriter, Job> work) =>
        new(name, title, () => pairs.BlockCount, work) { IsByBlock = true };

    private Step ByBlock(string name, string title, Part modelPart,
        Action<EncodedCorpus, EncodedCorpus, AlignmentModel, BinaryWriter, Job> work)
    {
        var model = new Lazy<AlignmentModel>(() => folder.Get(modelPart, AlignerFile.ReadParts).Model);
        return ByBlock(name, title, (block, writer, job) =>
        {
            var (source, target) = WordsOf(block);
            work(WordAligner.Fold(source), WordAligner.Fold(target), model.Value, writer, job);
        });
    }

    private (EncodedCorpus Source, EncodedCorpus Target) WordsOf(int block) =>
        folder.Get(new(Tokens, block), reader => (EncodedCorpus.Read(reader), EncodedCorpus.Read(reader)));

    private void Tokenize(int block, BinaryWriter writer, Job job)
    {
        var (source, target) = splitting.Split(pairs.Read(block).ConvertAll(one => one.Pair), job);
        source.Write(writer);
        target.Write(writer);
    }

    private void Sample(BinaryWriter writer, Job job)
    {
        var spacing = 1 + pairs.TotalBulk * SamplesInCapacity / pairs.Capacity;
        var sample = Enumerable.Range(0, pairs.BlockCount)
            .SelectMany(block => pairs.Read(block, number => number % spacing == 0), (_, one) => one.Pair);
        var (source, target) = splitting.Split([.. sample], job);
        AlignerFile.WriteParts(
            new(splitting, AlignerTraining.Train(WordAligner.Fold(source), WordAligner.Fold(target), job)), writer);
    }

    private void Merge(BinaryWriter writer, Job job)
    {
        var totals = Array.ConvertAll(Cut.All,
            cut => new CutTotals(cut, (int)(pairs.Capacity / BulkOfKey), (int)(pairs.Capacity / BulkOfPairOfKeys)));
        for (var block = 0; block < pairs.BlockCount; block++)
        {
            var counts = folder.Get(new(Counts, block), BlockCounts.Read);
            job.For(totals.Length, cut => totals[cut].Add(counts));
        }

        var first = folder.Get(FirstModel, AlignerFile.ReadParts).Model;
        AlignerFile.WriteParts(new(splitting, new(
            Array.ConvertAll(totals, total => total.SourceKeys),
            Array.ConvertAll(totals, total => total.TargetKeys),
            Array.ConvertAll(totals, total => CutLexicon.Estimate(total.Counts, discounts: true)),
            first.SourceJumps.Rekeyed(first.SourceKeys[Cut.Main], totals[Cut.Main].SourceKeys),
            first.TargetJumps.Rekeyed(first.TargetKeys[Cut.Main], totals[Cut.Main].TargetKeys))), writer);
    }
}
