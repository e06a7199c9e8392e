using Lexloom.Spelling.Transducers;

namespace Lexloom.Spelling;

/// <summary>
/// How the spelling of one language, dialect or period maps to another's. It may be shared between threads.
/// </summary>
public sealed class SpellingModel
{
    private readonly Lazy<EditCosts> costs;

    internal SpellingModel(SpellingMethod method, AlignedPair[] pairs, Transducer aligner, ITranslator translator)
    {
        (Method, Pairs, Aligner, Translator) = (method, pairs, aligner, translator);
        costs = new(() => new(pairs));
    }

    /// <summary>The method that it was trained by.</summary>
    public SpellingMethod Method { get; }

    /// <summary>The distinct pairs that it learned from.</summary>
    internal AlignedPair[] Pairs { get; }

    /// <summary>Whether the pairs are its own guesses.</summary>
    internal bool IsSelfTrained { get; init; }

    /// <summary>
    /// The share of first answers that were right for pairs held out of training, if that was just measured.
    /// </summary>
    internal double? HeldOutAccuracy { get; init; }

    internal Transducer Aligner { get; }

    internal ITranslator Translator { get; }

    /// <summary>Learns from pairs of words. Some may be unrelated, and a repeated pair counts once.</summary>
    /// <param name="lexicon">The list that answers will come from, or one like it. It is not kept in the model.</param>
    /// <exception cref="ArgumentException">The method needs pairs, and none is usable.</exception>
    public static SpellingModel Train(IEnumerable<WordPair> pairs, TargetLexicon lexicon,
        SpellingOptions? options = null, IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        ArgumentNullException.ThrowIfNull(lexicon);
        options ??= new();
        return SpellingTrainer.Train(pairs, lexicon, options, new(options.Threads, progress, cancellationToken))
            ?? throw new ArgumentException("No pair is two words that are close enough.", nameof(pairs));
    }

    /// <summary>Learns with no pairs, starting from the listed words that look most like the source words.</summary>
    /// <exception cref="ArgumentException">No source word looks like a listed one.</exception>
    public static SpellingModel SelfTrain(IEnumerable<string> sourceWords, TargetLexicon lexicon,
        SpellingOptions? options = null, IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(sourceWords);
        ArgumentNullException.ThrowIfNull(lexicon);
        options ??= new();
        var job = new Job(options.Threads, progress, cancellationToken);
        return SpellingTrainer.SelfTrain(sourceWords, lexicon, options, job)
            ?? throw new ArgumentException("No source word looks like a word of the lexicon.", nameof(sourceWords));
    }

    /// <summary>Reads a file that <see cref="Save"/> wrote.</summary>
    /// <exception cref="InputException">
    /// It is missing, damaged, no spelling model, or of another version of the format.
    /// </exception>
    public static SpellingModel Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return SpellingModelFile.Read(path);
    }

    /// <inheritdoc cref="Load(string)"/>
    public static SpellingModel Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return SpellingModelFile.Read(stream);
    }

    /// <summary>Writes the model, which includes its training pairs, and leaves the stream open.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        SpellingModelFile.Write(this, stream);
    }

    /// <summary>How alike a source word and a target word are, from 0 to 1. Capitals make no difference.</summary>
    /// <remarks>
    /// It is 1 − edit distance / longer length, where an edit costs less the more usual it was in training.
    /// </remarks>
    public double Likeness(string source, string target)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        return costs.Value.Likeness(Letters.Key(source), Letters.Key(target));
    }

    internal List<Change> ChangesBetween(string sourceKey, string targetKey) =>
        Change.Of(Aligner.Align(Letters.Of(sourceKey), Letters.Of(targetKey)));
}
