using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Alignment.Words;

/// <summary>
/// Links the words of segments to those of their translations. An instance may be used from several threads.
/// </summary>
public sealed class WordAligner
{
    /// <summary>A link is kept if it is more likely than not.</summary>
    internal const float DefaultThreshold = 0.5f;

    /// <summary>A glossary's pair is learned from as this many short segments.</summary>
    internal const int WeightOfGuide = 2;

    internal WordAligner(WordSplitting splitting, AlignmentModel model) => (Splitting, Model) = (splitting, model);

    internal WordSplitting Splitting { get; }

    internal AlignmentModel Model { get; }

    /// <summary>Learns from the pairs themselves, with no links given. The same pairs give the same aligner.</summary>
    public static WordAligner Train(Bitext bitext, WordAlignerOptions? options = null,
        IProgress<StageProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(bitext);
        options ??= new();
        return TrainAndAlign(bitext, options.IsTokenized, DefaultThreshold,
            new(options.Threads, progress, cancellationToken)).Aligner;
    }

    /// <summary>Reads what <see cref="Save"/> wrote.</summary>
    /// <exception cref="InputException">
    /// It is missing, damaged, no aligner's model, or from a newer release.
    /// </exception>
    public static WordAligner Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return AlignerFile.Read(path);
    }

    /// <inheritdoc cref="Load(string)"/>
    public static WordAligner Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return AlignerFile.Read(stream);
    }

    /// <summary>Writes all that was learned, in a versioned format.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        AlignerFile.Write(this, stream);
    }

    /// <summary>Aligns one pair. A pair of the training text gets the links that it got in training.</summary>
    public WordAlignment Align(string source, string target)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        return Align([new(source, target)], DefaultThreshold, new(threads: 1))[0];
    }

    /// <summary>Aligns many pairs on all cores, which is much faster than one call for each.</summary>
    /// <returns>An alignment for each pair, in order.</returns>
    public IReadOnlyList<WordAlignment> Align(Bitext bitext, IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(bitext);
        return [.. Align(bitext.Pairs, DefaultThreshold, new(0, progress, cancellationToken)).Pairs];
    }

    internal static (WordAligner Aligner, AlignedText Text) TrainAndAlign(Bitext bitext, bool isTokenized,
        float threshold, Job job)
    {
        var splitting = new WordSplitting(bitext.SourceLanguage, bitext.TargetLanguage, isTokenized);
        return new AlignmentRequest(splitting, Model: null, threshold).Run(bitext.Pairs, job);
    }

    internal AlignedText Align(IReadOnlyList<SegmentPair> pairs, float threshold, Job job) =>
        new AlignmentRequest(Splitting, Model, threshold).Run(pairs, job).Text;

    /// <summary>The aligner sees neither case nor accents, so that more words share their evidence.</summary>
    internal static EncodedCorpus Fold(EncodedCorpus words) => words.Map(Folding.CaseAndAccents);
}
