using Lexloom.Alignment.Words.Large;
using Lexloom.Corpora;
using Lexloom.Steps;

namespace Lexloom.Alignment.Words;

/// <summary>How a text of any size is to be aligned.</summary>
/// <param name="Model">Null to train one on the text.</param>
/// <param name="Threshold">The links kept are those whose probability is above it.</param>
internal sealed record AlignmentRequest(WordSplitting Splitting, AlignmentModel? Model, float Threshold)
{
    /// <param name="folder">Where a text that is too large to hold is kept, and its links.</param>
    public AlignmentResult Run(PairStream pairs, WorkFolder folder, Job job)
    {
        if (pairs.TryHold(LargeAlignment.Capacity) is [var bitext])
        {
            var (aligner, text) = Run(bitext.Pairs, job);
            return new([text], () => aligner);
        }

        LargeAlignment.Prepare(pairs, this, folder.Put);
        var large = new LargeAlignment(folder);
        Step.RunAll(large.Steps(), folder, job);
        return large.Result;
    }

    /// <summary>In memory, however large the text.</summary>
    public (WordAligner Aligner, AlignedText Text) Run(IReadOnlyList<SegmentPair> pairs, Job job)
    {
        var (source, target) = Splitting.Split(pairs, job);
        var (model, links) = Model is null
            ? AlignerTraining.Run(WordAligner.Fold(source), WordAligner.Fold(target), Threshold, job)
            : (Model, Model.Align(WordAligner.Fold(source), WordAligner.Fold(target), Threshold, job));
        return (new(Splitting, model), new(source, target, links));
    }
}

/// <param name="Blocks">The text with its links, in order. A large one is read from disk as it is taken.</param>
internal sealed record AlignmentResult(IEnumerable<AlignedText> Blocks, Func<WordAligner> ReadAligner);
